#include "formats/svg/shapes.h"

#include "core/memory.h"
#include "core/numbers.h"

enum { SLOT_WIDTH = 48, SLOT_HEIGHT = 27, SUPPLY_HEIGHT = 10 };

#define PLINTH "M23 88v-4q0-6 6-6h42q6 0 6 6v4z"
/* A circle of radius 4.5, from its left edge. */
#define PEARL "a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0z"

/* On a square of 100. The lines of `detail` are drawn in the colour that contrasts with the body.
 */
static const struct {
    const char *name;
    const char *body;
    const char *detail;
} PIECES[] = {
    [FIGURE_QUEEN] = {"queen",
                      "M31 78l-2-13-13-33 18 21-2-31 13 28 5-32 5 32 13-28-2 31 18-21-13 33-2 13z"
                      "M10 28" PEARL "M27 18" PEARL "M45.5 14" PEARL "M64 18" PEARL
                      "M81 28" PEARL PLINTH,
                      "M33 67q17-5 34 0M33 78h34"},
    [FIGURE_ROOK] = {"rook",
                     "M29 78l6-9 2-28-9-8V15h11v8h6v-8h10v8h6v-8h11v18l-9 8 2 28 6 9z" PLINTH,
                     "M32 33h36M39 41h22M37 69h26M32 78h36"},
    [FIGURE_BISHOP] = {"bishop",
                       "M33 78l6-13C24 54 31 34 50 20c19 14 26 34 11 45l6 13zM45.5 15" PEARL PLINTH,
                       "M57 35l-8 14M41 65h18M35 78h30"},
    [FIGURE_KNIGHT] = {"knight",
                       "M31 78c0-14 15-18 17-31-4 4-10 5-14 7l-6 7c-5 1-12-3-12-9 4-7 11-14 13-21"
                       "l7-7-1-12 10 8 6-8 3 9c17 4 23 26 19 57z" PLINTH,
                       "M37 33l-2 3M23 52h.1M56 29c8 7 11 22 10 39M34 78h36"},
    [FIGURE_KING] = {"king",
                     "M47 32v-9h-7v-6h7v-7h6v7h7v6h-7v9z"
                     "M31 78l-1-11C12 55 15 37 31 37c4 0 8 1 11 4 0-13 16-13 16 0 3-3 7-4 11-4"
                     " 16 0 19 18 1 30l-1 11z" PLINTH,
                     "M42 42c3 5 8 11 8 22 0-11 5-17 8-22M33 67q17-5 34 0M33 78h34"},
};

/* Bit 1 << (3 * row + column) for each pip. The rows of a six run along its stone, so a standing
 * one has a pattern of its own. */
enum { STANDING_SIX = 7 };
static const uint16_t PIP_PLACES[] = {0, 0020, 0104, 0124, 0505, 0525, 0707, [STANDING_SIX] = 0555};

static void define_pips(int32_t pips, Text *out) {
    text_format(out, "<g id=\"pips%d\" fill=\"" SVG_INK "\">", pips);
    for (int32_t place = 0; place < 9; place++)
        if ((PIP_PLACES[pips] >> place & 1) != 0)
            text_format(out, "<circle cx=\"%d\" cy=\"%d\" r=\"2.9\"/>", 12 + 8 * (place % 3),
                        12 + 8 * (place / 3));
    text_add(out, "</g>\n");
}

static void define_stone(const char *name, int32_t width, int32_t height, const char *divider,
                         Text *out) {
    text_format(out,
                "<g id=\"%s\" stroke=\"" SVG_INK "\"><rect x=\"3\" y=\"3\" width=\"%d\" "
                "height=\"%d\" rx=\"6\" fill=\"#fffdf5\" stroke-width=\"1.6\"/>"
                "<path d=\"%s\" stroke-linecap=\"round\"/></g>\n",
                name, width * SVG_CELL - 6, height * SVG_CELL - 6, divider);
}

void svg_define_shapes(Text *out) {
    text_add(out, "<defs>\n");
    for (int32_t i = 0; i < LENGTH(PIECES); i++)
        if (PIECES[i].name != NULL)
            text_format(out,
                        "<g id=\"%s\" transform=\"scale(.4)\" stroke-width=\"3.4\" "
                        "stroke-linejoin=\"round\" stroke-linecap=\"round\"><path d=\"%s\" "
                        "stroke=\"" SVG_INK "\"/><path d=\"%s\" fill=\"none\"/></g>\n",
                        PIECES[i].name, PIECES[i].body, PIECES[i].detail);
    for (int32_t pips = 0; pips < LENGTH(PIP_PLACES); pips++)
        define_pips(pips, out);
    define_stone("lying", 2, 1, "M40 9v22", out);
    define_stone("standing", 1, 2, "M9 40h22", out);
    text_add(out, "<path id=\"mark\" d=\"M16 16l8 8m0-8l-8 8\" stroke=\"" SVG_FAINT
                  "\" stroke-width=\"1.6\" stroke-linecap=\"round\"/>\n</defs>\n");
}

static void open_use(int32_t x, int32_t y, Text *out) {
    text_format(out, "<use x=\"%d\" y=\"%d\" xlink:href=\"#", x, y);
}

void svg_place_figure(Spot spot, int32_t x, int32_t y, Text *out) {
    const bool is_piece = (int32_t)spot.figure < LENGTH(PIECES) && PIECES[spot.figure].name != NULL;
    /* Printed pips are a digit, so that a solver's own pips can be told from them. */
    if (spot.figure == FIGURE_NUMBER || spot.figure == FIGURE_LETTER)
        text_format(
            out, "<text x=\"%d\" y=\"%d\" font-size=\"23\" fill=\"" SVG_INK "\"%s>%c</text>\n",
            x + SVG_CELL / 2, y + SVG_CELL / 2 + 8,
            (spot.roles & ROLE_GIVEN) != 0 ? " font-weight=\"bold\"" : "", spot_label(spot));
    if (!is_piece && spot.figure != FIGURE_PIPS && spot.figure != FIGURE_MARK)
        return;
    const bool black = (spot.roles & ROLE_GIVEN) != 0;
    const bool standing = (spot.joined & (1 << UP | 1 << DOWN)) != 0;
    open_use(x, y, out);
    if (is_piece)
        text_format(out, "%s\" fill=\"%s\" stroke=\"%s\"/>\n", PIECES[spot.figure].name,
                    black ? SVG_INK : "#fff", black ? "#fff" : SVG_INK);
    else if (spot.figure == FIGURE_PIPS)
        text_format(out, "pips%d\"/>\n", standing && spot.number == 6 ? STANDING_SIX : spot.number);
    else
        text_add(out, "mark\"/>\n");
}

void svg_place_stone(Direction other_half, int32_t x, int32_t y, Text *out) {
    open_use(x, y, out);
    text_add(out, other_half == RIGHT ? "lying\"/>\n" : "standing\"/>\n");
}

static void add_stone(const Tool *stone, int32_t x, int32_t y, Text *out) {
    text_format(out, "<g transform=\"translate(%d %d) scale(.5)\">\n", x - SVG_CELL / 2, y);
    svg_place_stone(RIGHT, 0, 0, out);
    svg_place_figure(stone->faces[0], 0, 0, out);
    svg_place_figure(stone->faces[1], SVG_CELL, 0, out);
    text_add(out, "</g>\n");
    if (stone->supply > 1)
        text_format(out,
                    "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\" font-size=\"9\" "
                    "fill=\"" SVG_INK "\">×%d</text>\n",
                    x, y + SVG_CELL / 2 + 9, stone->supply);
}

static int32_t slot_height(const Tray *stones) {
    for (int32_t i = 0; i < stones->count; i++)
        if (stones->at[i].supply > 1)
            return SLOT_HEIGHT + SUPPLY_HEIGHT;
    return SLOT_HEIGHT;
}

int32_t svg_stones_height(const Tray *stones, int32_t width) {
    const int32_t per_row = width / SLOT_WIDTH;
    return (stones->count + per_row - 1) / per_row * slot_height(stones);
}

void svg_add_stones(const Tray *stones, int32_t width, int32_t top, Text *out) {
    const int32_t per_row = width / SLOT_WIDTH;
    for (int32_t i = 0; i < stones->count; i++) {
        const int32_t in_row = smaller(per_row, stones->count - i / per_row * per_row);
        add_stone(&stones->at[i], (width + (2 * (i % per_row) + 1 - in_row) * SLOT_WIDTH) / 2,
                  top + i / per_row * slot_height(stones), out);
    }
}

void markup_add_escaped(Slice text, Text *out) {
    for (const char *at = text.at; at < slice_end(text); at++) {
        if (*at == '<' || *at == '>' || *at == '&')
            text_add(out, *at == '&' ? "&amp;" : *at == '<' ? "&lt;" : "&gt;");
        else
            text_add_char(out, *at);
    }
}
