/* Opens whatever a person offers as a puzzle, or as many. */
#pragma once

#include "formats/split.h"

/* The puzzles that one argument names: a file, "FILE#N", "-", a name from the library, a URL, a
 * game ID or a SPEC. Its excerpts point into it. */
typedef struct {
    Text text;
    Splitter splitter;
    Excerpt next;
    bool has_next;
    bool several;        /* the text holds more than one */
    bool selected;       /* by "#N", and only that one is given */
    bool has_lines;      /* it is worth naming them in an error */
    int32_t path_length; /* of the argument without "#N"; 0 if it is no file */
} Collection;

/* On true it has at least one excerpt. On false nothing is left to free. */
bool collection_open(const char *argument, Collection *collection, Error *error);
/* The same for the contents of a file or a paste, in any encoding that is read. */
bool collection_of_bytes(const char *bytes, size_t length, Collection *collection, Error *error);
bool collection_next(Collection *collection, Excerpt *excerpt);
void collection_free(Collection *collection);
/* Reads its only puzzle, and refuses more. On false no game is left to free. */
bool collection_read_one(Collection *collection, Reading *reading, Game *game, Error *error);
/* Safe from any thread. The error's line is the collection's. On false no game is left to free. */
bool excerpt_read(const Excerpt *excerpt, Reading *reading, Game *game, Error *error);

/* For an input that must be one puzzle. `assumed` is the kind of a file that does not say, or NULL.
 * On false nothing is left to free. */
bool load_game(const char *argument, const Kind *assumed, Game *game, Error *error);
bool read_game(const char *bytes, size_t length, const Kind *assumed, Game *game, Error *error);
/* Was the input a bare grid that can be opened once its kind is given? */
bool load_needs_type(const Error *error);
/* Did it hold several puzzles? */
bool load_found_several(const Error *error);
