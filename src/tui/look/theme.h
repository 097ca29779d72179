/* Colours by purpose. The themes themselves are assets/themes/NAME.theme. */
#pragma once

#include "core/error.h"

/* 1 + the terminal's number for it. */
typedef int16_t Colour;
enum { NO_COLOUR = 0 };

typedef enum {
    EFFECT_BOLD = 1 << 0,
    EFFECT_DIM = 1 << 1,
    EFFECT_UNDERLINE = 1 << 2,
    EFFECT_REVERSE = 1 << 3,
} Effect;

/* Zeroed, it is the terminal's own ink on its own paper. */
typedef struct {
    Colour ink;
    Colour paper;
    uint8_t effects;
} Style;

typedef enum {
    PAINT_TEXT,
    PAINT_FAINT,
    PAINT_STRONG,
    PAINT_HEADING,
    PAINT_ACCENT,
    PAINT_GOOD,
    PAINT_WARNING,
    PAINT_BAD,
    PAINT_KEY,
    PAINT_RULE, /* lines between parts of the screen */
    PAINT_BAR,
    PAINT_BADGE,
    PAINT_SELECTED,

    /* The board. Later paints are laid over earlier ones. */
    PAINT_FLOOR,
    PAINT_FLOOR_DARK, /* every other cell of a chessboard */
    PAINT_COVERED,
    PAINT_COVERED_DARK,
    PAINT_LIT, /* covered, on a board that is no chessboard */
    PAINT_GRID,
    PAINT_WALL,
    PAINT_WALL_SATISFIED,
    PAINT_CLUE,
    PAINT_CLUE_SATISFIED,
    PAINT_MARK,
    PAINT_QUEEN,
    PAINT_ROOK,
    PAINT_BISHOP,
    PAINT_KNIGHT,
    PAINT_KING,
    PAINT_DIAGONAL,
    PAINT_STONE,
    PAINT_STONE_DARK, /* every other stone of a chain */
    PAINT_GROOVE,     /* between the halves of a stone */
    PAINT_OPEN_END,
    PAINT_GIVEN,
    PAINT_PENCIL,
    PAINT_PREVIEW,
    PAINT_DIFFERS,
    PAINT_DIFFERS_DARK,
    PAINT_EVIDENCE,
    PAINT_SUPPOSED,
    PAINT_HINT,
    PAINT_ERROR,
    PAINT_CURSOR,
    PAINT_COUNT,
} Paint;

typedef struct {
    Style styles[PAINT_COUNT];
} Theme;

/* Lays a theme file over `theme`, for a terminal of so many colours. */
bool theme_read(Theme *theme, const char *text, int32_t colours, Error *error);

/* `top`, with `base` showing through where it has no colour. */
static inline Style style_over(Style base, Style top) {
    return (Style){.ink = (Colour)(top.ink != NO_COLOUR ? top.ink : base.ink),
                   .paper = (Colour)(top.paper != NO_COLOUR ? top.paper : base.paper),
                   .effects = base.effects | top.effects};
}
