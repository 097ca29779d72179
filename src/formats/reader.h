/* What each format that is read provides. The text is decoded (formats/decode.h). */
#pragma once

#include "core/game.h"
#include "core/kind.h"
#include "formats/span.h"

typedef struct {
    /* Does the text claim to be in this format? It may still be faulty. */
    bool (*recognise)(Span text);
    /* Fills a zeroed game, which the caller frees even on false. `assumed` may be NULL. */
    bool (*read)(Span text, const Kind *assumed, Game *game, Error *error);
} Reader;

/* Starts a game on an empty board, if the kind allows its size. `line` is where the size stood. */
bool reader_begin(Game *game, const Kind *kind, int64_t width, int64_t height, int32_t line,
                  Error *error);
/* "8" or "8x5", the width first. */
bool size_parse(Span text, int64_t *width, int64_t *height, Error *error);
