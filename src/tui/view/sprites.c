#include "tui/view/sprites.h"

#include "core/list.h"

#include <string.h>

enum { SPRITE_ROWS = 6, PIP_ROWS = 3 };

typedef const char *Sprite[SPRITE_ROWS];

// clang-format off
static const Sprite PIECES[] = {
    {"#   #  #   #",
     "##  #  #  ##",
     " ########## ",
     "  ########  ",
     "   ######   ",
     " ########## "},
    {" ##  ##  ## ",
     " ########## ",
     "   ######   ",
     "   ######   ",
     "  ########  ",
     " ########## "},
    {"     ##     ",
     "   ### ##   ",
     "  ### ####  ",
     "   ######   ",
     "    ####    ",
     " ########## "},
    {"     # #    ",
     "   #######  ",
     " ########## ",
     " ##  ###### ",
     "    ######  ",
     "  ######### "},
    {"     ##     ",
     "   ######   ",
     "     ##     ",
     " ########## ",
     "  ########  ",
     "  ########  "},
};

/* Side by side, in the order of LABELS. */
static const Sprite DIGITS = {
    " ######      ##      ######   #######   ##   ##   ########   ######    ###### ",
    "##    ##   ####     ##    ##        ##  ##   ##   ##        ##        ##    ##",
    "##    ##     ##          ##     #####   ##   ##   #######   #######        ## ",
    "##    ##     ##        ##           ##  ########        ##  ##    ##     ##   ",
    "##    ##     ##      ##             ##       ##         ##  ##    ##          ",
    " ######    ######   ########  #######        ##   #######    ######      ##   ",
};
// clang-format on

enum { DIGIT_WIDTH = 8, DIGIT_PITCH = 10 };
static const char LABELS[] = "0123456?";

/* Bit 3 * row + column, as on a die. */
static const int32_t PIPS[] = {0000, 0020, 0104, 0124, 0505, 0525, 0555};

static void stamp(const Painter *painter, Rect box, const Sprite sprite, int32_t first,
                  int32_t width, Colour colour) {
    const Point corner = {box.x + (box.width - width) / 2, box.y + (box.height - SPRITE_ROWS) / 2};
    for (int32_t y = 0; y < SPRITE_ROWS; y++)
        for (int32_t x = 0; x < width; x++)
            if (sprite[y][first + x] == '#')
                raster_fill(painter->raster, (Rect){corner.x + x, corner.y + y, 1, 1}, colour);
}

static void draw_pips(const Painter *painter, Point place, int32_t pips, Style style) {
    const Point middle = painter_middle(painter, place);
    for (int32_t bit = 0; bit < PIP_ROWS * PIP_ROWS; bit++)
        if ((PIPS[pips] >> bit & 1) != 0)
            raster_write(
                painter->raster,
                (Point){middle.x + 2 * (bit % PIP_ROWS - 1), middle.y + bit / PIP_ROWS - 1}, style,
                "●");
}

bool draw_sprite(const Painter *painter, Point place, Style style) {
    const Spot *spot = painter_spot(painter, place);
    const Rect box = painter_box(painter, place);
    if (painter->pitch.y <= PIP_ROWS || !painter->look->unicode || has_role(spot, ROLE_PENCIL))
        return false;
    if (is_stone(spot) && spot->number >= 0 && spot->number < LENGTH(PIPS)) {
        draw_pips(painter, place, spot->number, style);
        return true;
    }
    const bool printed = spot->figure == FIGURE_WALL || has_role(spot, ROLE_GIVEN);
    const char *digit =
        printed && spot->number != NO_NUMBER ? strchr(LABELS, spot_label(*spot)) : NULL;
    if (painter->ruled || (digit == NULL && !is_chess_piece(spot)))
        return false;
    if (digit != NULL) {
        stamp(painter, box, DIGITS, DIGIT_PITCH * (int32_t)(digit - LABELS), DIGIT_WIDTH,
              style.ink);
    } else {
        const char *const *sprite = PIECES[spot->figure - FIGURE_QUEEN];
        stamp(painter, box, sprite, 0, (int32_t)strlen(sprite[0]), style.ink);
    }
    return true;
}
