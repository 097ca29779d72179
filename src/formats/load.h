/* Opens whatever a person offers as a puzzle. `assumed` is the kind of a file that does not say
 * (--type), or NULL. On false nothing is left to free. */
#pragma once

#include "core/game.h"

/* A file, "-", a name from the library, a URL, a game ID or a SPEC. */
bool load_game(const char *argument, const Kind *assumed, Game *game, Error *error);
/* The contents of a file or a paste, in any format and encoding that is read. */
bool read_game(const char *bytes, size_t length, const Kind *assumed, Game *game, Error *error);
/* Was the input a bare grid that can be opened once its kind is given? */
bool load_needs_type(const Error *error);
