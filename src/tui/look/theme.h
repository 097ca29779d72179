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
} TextEffect;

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

    /* Grounds, each followed by its shade for every other cell of a chequer */
    PAINT_FLOOR,
    PAINT_FLOOR_DARK,
    PAINT_COVERED,
    PAINT_COVERED_DARK,
    PAINT_LIT, /* covered, on a board that is no chessboard */
    PAINT_LIT_DARK,
    PAINT_DIFFERS,
    PAINT_DIFFERS_DARK,
    PAINT_FORCED,
    PAINT_FORCED_DARK,
    /* Other grounds */
    PAINT_TABLE, /* under stones */
    PAINT_SHEET, /* under diagonals */
    PAINT_SHEET_GRID,
    PAINT_SHEET_DIFFERS,
    PAINT_SHEET_FORCED,
    PAINT_COLD, /* the two ends of the scale of heat */
    PAINT_HOT,

    /* Figures */
    PAINT_GRID,
    PAINT_WALL,
    PAINT_WALL_SATISFIED,
    PAINT_CLUE,
    PAINT_CLUE_SATISFIED,
    PAINT_MARK,
    PAINT_QUEEN, /* the pieces are in the order of Figure; the paper is their token */
    PAINT_ROOK,
    PAINT_BISHOP,
    PAINT_KNIGHT,
    PAINT_KING,
    PAINT_GIVEN,
    PAINT_DIAGONAL,
    PAINT_GROUNDED,
    PAINT_CONNECTED,
    PAINT_STONE,
    PAINT_STONE_DARK, /* every other stone of a chain, in the smallest cells */
    PAINT_STONE_IDLE, /* in the tray, and not to be laid now */
    PAINT_GROOVE,     /* between the halves of a stone */
    PAINT_OPEN_END,
    PAINT_PREVIEW,
    PAINT_PRINTED, /* pips that the board gives */
    PAINT_JOINT,
    PAINT_PARTED, /* a note that there is no joint */
    PAINT_PENCIL,
    PAINT_TRIAL,

    /* Highlights. With 256 colours the ink is for outlines, and the paper is a tint. */
    PAINT_EVIDENCE,
    PAINT_SUPPOSED,
    PAINT_HINT,
    PAINT_HINT_EMPTY,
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
