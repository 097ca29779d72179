/* Pictures of the figures, for the larger cells. */
#include "tui/view/painter.h"

#include <assert.h>
#include <string.h>

enum { SPRITE_ROWS = 6, PIP_ROWS = 3 };

typedef const char *Sprite[SPRITE_ROWS];

// clang-format off
/* Side by side, in the order of Figure. */
static const Sprite PIECES = {
    "#   #  #   #   ##  ##  ##        ##            ###           ##     ",
    "##  #  #  ##   ##########       ## #         ### ###       ######   ",
    " ##########      ######        ### ##      ##########        ##     ",
    "  ########       ######         ####       ###  #####    ########## ",
    "   ######       ########         ##            #####      ########  ",
    " ##########    ##########     ########      #########     ########  ",
};

/* For a cell that the others would fill from top to bottom. */
static const Sprite SMALL_PIECES = {
    "                                                                    ",
    "  #  ##  #      ## ## ##         ##            ###           ##     ",
    "  ## ## ##      ########        ## #         ######        ######   ",
    "   ######         ####          ####        ### ####         ##     ",
    "    ####          ####           ##            ####       ########  ",
    "  ########      ########       ######        #######       ######   ",
};

/* In the order of LABELS. */
static const Sprite DIGITS = {
    " ######      ##      ######   #######   ##   ##   ########   ######    ###### ",
    "##    ##   ####     ##    ##        ##  ##   ##   ##        ##        ##    ##",
    "##    ##     ##          ##     #####   ##   ##   #######   #######        ## ",
    "##    ##     ##        ##           ##  ########        ##  ##    ##     ##   ",
    "##    ##     ##      ##             ##       ##         ##  ##    ##          ",
    " ######    ######   ########  #######        ##   #######    ######      ##   ",
};
// clang-format on

enum { PIECE_WIDTH = 12, DIGIT_WIDTH = 8, SPACING = 2 };
static const char LABELS[] = "0123456?";

/* Bit 3 * row + column, as on a die. */
static const int32_t PIPS[] = {0000, 0020, 0104, 0124, 0505, 0525, 0555};

/* Draws one of the pictures that stand side by side. */
static void stamp(const Painter *painter, Point place, const Sprite sprite, int32_t index,
                  int32_t width, Colour colour) {
    const Rect box = painter_box(painter, place);
    const Point corner = {box.x + (box.width - width) / 2, box.y + (box.height - SPRITE_ROWS) / 2};
    for (int32_t y = 0; y < SPRITE_ROWS; y++)
        for (int32_t x = 0; x < width; x++)
            if (sprite[y][index * (width + SPACING) + x] == '#')
                raster_fill(painter->raster, (Rect){corner.x + x, corner.y + y, 1, 1}, colour);
}

static void draw_pips(const Painter *painter, Point place, int32_t pips, Style style) {
    assert(pips >= 0 && pips < LENGTH(PIPS));
    const Point middle = painter_middle(painter, place);
    for (int32_t bit = 0; bit < PIP_ROWS * PIP_ROWS; bit++)
        if ((PIPS[pips] >> bit & 1) != 0)
            raster_write(
                painter->raster,
                (Point){middle.x + 2 * (bit % PIP_ROWS - 1), middle.y + bit / PIP_ROWS - 1}, style,
                "●");
}

bool piece_has_sprite(const Painter *painter, const Spot *spot) {
    return is_chess_piece(spot) && !has_role(spot, ROLE_PENCIL) && !painter->ruled &&
           2 * painter->pitch.x > PIECE_WIDTH;
}

/* A stone that is only noted keeps its digits, as an unknown half would look like a blank. */
bool draw_sprite(const Painter *painter, Point place, Style style) {
    const Spot *spot = painter_spot(painter, place);
    if (piece_has_sprite(painter, spot)) {
        stamp(painter, place, 2 * painter->pitch.y > SPRITE_ROWS ? PIECES : SMALL_PIECES,
              (int32_t)spot->figure - FIGURE_QUEEN, PIECE_WIDTH, style.ink);
        return true;
    }
    if (painter->pitch.y <= PIP_ROWS || !painter->look->unicode || spot->number == NO_NUMBER)
        return false;
    if (is_stone(spot)) {
        const bool whole = spot->order > 0 || has_role(spot, ROLE_PREVIEW);
        if (whole)
            draw_pips(painter, place, spot->number, style);
        return whole;
    }
    const char *label = strchr(LABELS, spot_label(*spot));
    if (painter->ruled || label == NULL || !has_role(spot, ROLE_GIVEN))
        return false;
    stamp(painter, place, DIGITS, (int32_t)(label - LABELS), DIGIT_WIDTH, style.ink);
    return true;
}
