/* What each format that is read provides. The text is decoded (formats/decode.h). */
#pragma once

#include "core/game.h"
#include "core/kind.h"
#include "formats/slice.h"

typedef struct {
    /* Does the text claim to be in this format? It may still be faulty. */
    bool (*recognise)(Slice text);
    /* Fills a zeroed game, which the caller frees even on false. `assumed` may be NULL. */
    bool (*read)(Slice text, const Kind *assumed, Game *game, Error *error);
} Reader;

/* For `return step(..., error) || blame_line(error, line)`. */
static inline bool blame_line(Error *error, int32_t line) {
    error->line = line;
    return false;
}

/* Starts a game on an empty board, if the kind allows its size. `line` is where the size stood. */
bool reader_begin(Game *game, const Kind *kind, int64_t width, int64_t height, int32_t line,
                  Error *error);
/* For a format that fits on a line: that line, unquoted, and its number. Refuses any more. */
bool reader_only_line(Slice text, Slice *line, int32_t *number, Error *error);
/* The symbol that is meant, in whichever case it was typed: SYMBOL_EMPTY, one of `alphabet`, or 0.
 */
char alphabet_symbol(Slice typed, const char *alphabet);
/* "8" or "8x5", the width first. */
bool size_parse(Slice text, int64_t *width, int64_t *height, Error *error);
