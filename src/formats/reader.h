/* What each format that is read provides. The text is decoded (formats/decode.h). */
#pragma once

#include "core/game.h"
#include "core/kind.h"
#include "formats/slice.h"

/* What a reader is told, and what it has to say about a puzzle that it does read. */
typedef struct {
    const Kind *assumed; /* of a file that does not say (--type), or NULL */
    Text warnings;       /* a line each: what was only likely, or was left out */
    bool partial;        /* the input holds more than the game does: comments, or a solution */
} Reading;

typedef struct {
    /* Does the text claim to be in this format? It may still be faulty. */
    bool (*recognise)(Slice text);
    /* Fills a zeroed game, which the caller frees even on false. */
    bool (*read)(Slice text, Reading *reading, Game *game, Error *error);
    /* The length of the first puzzle in a text that it recognises; at least a line. NULL for a
     * format of one line, and for one whose file holds one puzzle. */
    int32_t (*extent)(Slice text);
    bool infers_type; /* the format does not name it */
} Reader;

void reading_warn(Reading *reading, const char *format, ...) PRINTF_LIKE(2);
/* Sets a title, an author or a source to as much of the text as fits. */
void caption_copy(char caption[CAPTION_LENGTH], Slice text, Reading *reading);
/* The length of the text up to the second line that `begins` a puzzle. */
int32_t extent_to_next(Slice text, bool (*begins)(Slice line));
/* The length of the text up to the end of the line on which its first bracket closes. */
int32_t extent_of_brackets(Slice text);

/* For `return step(..., error) || blame_line(error, line)`. */
static inline bool blame_line(Error *error, int32_t line) {
    error->line = line;
    return false;
}

/* Starts a game on an empty board, if the kind allows its size. `line` is where the size stood. */
bool reader_begin(Game *game, const Kind *kind, int64_t width, int64_t height, int32_t line,
                  Error *error);
/* The symbol that is meant, in whichever case it was typed: SYMBOL_EMPTY, one of `alphabet`, or 0.
 */
char alphabet_symbol(Slice typed, const char *alphabet);
/* "8" or "8x5", the width first. */
bool size_parse(Slice text, int64_t *width, int64_t *height, Error *error);
