/* The theme and the glyphs in force. */
#pragma once

#include "tui/look/theme.h"

/* Each is one column wide. */
typedef enum {
    GLYPH_RIGHT, /* the four arrows are in the order of Direction */
    GLYPH_DOWN,
    GLYPH_LEFT,
    GLYPH_UP,
    GLYPH_POINTER,
    GLYPH_DOT,
    GLYPH_BULLET,
    GLYPH_TICK,
    GLYPH_CROSS,
    GLYPH_STAR,
    GLYPH_ELLIPSIS,
    GLYPH_TIMES,
    GLYPH_BAR_FULL,
    GLYPH_BAR_EMPTY,
    GLYPH_HORIZONTAL,
    GLYPH_VERTICAL,
    GLYPH_TOP_LEFT,
    GLYPH_TOP_RIGHT,
    GLYPH_BOTTOM_LEFT,
    GLYPH_BOTTOM_RIGHT,
    GLYPH_BRANCH, /* of a tree; its last is GLYPH_BOTTOM_LEFT */
    GLYPH_QUEEN,  /* the pieces and diagonals are in the order of Figure */
    GLYPH_ROOK,
    GLYPH_BISHOP,
    GLYPH_KNIGHT,
    GLYPH_KING,
    GLYPH_RISING,
    GLYPH_FALLING,
    GLYPH_COUNT,
} Glyph;

typedef struct {
    Theme theme;
    bool unicode;
} Look;

const char *look_glyph(const Look *look, Glyph glyph);
