/* What stands in a cell: one character in the small zooms, a picture in the largest. */
#include "tui/view/painter.h"

enum { PICTURE_HEIGHT = 3 };

typedef const char *Picture[PICTURE_HEIGHT];

static const Picture PIECES[] = {
    [FIGURE_QUEEN] = {" ▚▐▌▐▌▞", "  ▜██▛", " ▗████▖"},
    [FIGURE_ROOK] = {" ▐▙▟▙▟▌", "  ████", " ▗████▖"},
    [FIGURE_BISHOP] = {"   ▟▘▖", "  ▜██▛", " ▗▄██▄▖"},
    [FIGURE_KNIGHT] = {"  ▄▟█▖", " ▝▀▜██▌", "  ▟███▌"},
    [FIGURE_KING] = {"  ▗▟▙▖", " ▗▄▟▙▄▖", "  ▜██▛"},
};

static const Picture PIPS[] = {
    {"", "", ""},
    {"", "   ●", ""},
    {"     ●", "", " ●"},
    {"     ●", "   ●", " ●"},
    {" ●   ●", "", " ●   ●"},
    {" ●   ●", "   ●", " ●   ●"},
    {" ●   ●", " ●   ●", " ●   ●"},
};

static const Picture DIGITS[] = {
    {"  ┏━━┓", "  ┃  ┃", "  ┗━━┛"}, {"   ━┓", "    ┃", "   ━┻╸"},   {"  ╺━━┓", "  ┏━━┛", "  ┗━━╸"},
    {"  ╺━━┓", "   ━━┫", "  ╺━━┛"}, {"  ╻  ╻", "  ┗━━┫", "     ╹"},
};

static bool is_piece(const Spot *spot) {
    return spot->figure >= FIGURE_QUEEN && spot->figure <= FIGURE_KING;
}

/* NULL if it has none. */
static const Picture *picture_of(const Spot *spot) {
    if (is_piece(spot) && !has_role(spot, ROLE_PENCIL))
        return &PIECES[spot->figure];
    if (spot->figure == FIGURE_PIPS && spot->number >= 0 && spot->number < LENGTH(PIPS))
        return &PIPS[spot->number];
    if (spot->figure == FIGURE_WALL && spot->number >= 0 && spot->number < LENGTH(DIGITS))
        return &DIGITS[spot->number];
    return NULL;
}

/* NULL for a spot that shows only its colour. */
static const char *glyph_of(const Look *look, const Spot *spot) {
    static const char *const NUMERALS[] = {"0", "1", "2", "3", "4", "5", "6", "7", "8", "9"};
    if (spot->number >= 0 && spot->number < LENGTH(NUMERALS))
        return NUMERALS[spot->number];
    if (spot->figure == FIGURE_MARK)
        return look_glyph(look, GLYPH_TIMES);
    if (spot->figure >= FIGURE_QUEEN && spot->figure <= FIGURE_FALLING)
        return look_glyph(look, (Glyph)(GLYPH_QUEEN + spot->figure - FIGURE_QUEEN));
    return NULL;
}

/* What a cell is filled with: blanks, unless colour cannot say what it is. */
static const char *texture_of(Canvas canvas, const Spot *spot, Style style) {
    if (spot->figure == FIGURE_WALL)
        return canvas.look->unicode || style.paper != NO_COLOUR || spot->number >= 0 ? " " : "#";
    if (spot->figure == FIGURE_NONE && has_role(spot, ROLE_COVERED) && style.paper == NO_COLOUR)
        return canvas.look->unicode ? "░" : ":";
    return " ";
}

static const char *arrow(Canvas canvas, uint8_t bits) {
    return canvas_glyph(canvas, (Glyph)(GLYPH_RIGHT + first_direction(bits)));
}

/* Two characters: the figure, and a sign. */
static void draw_small_cell(const Painter *painter, Point place, const Spot *spot) {
    const Canvas canvas = painter->canvas;
    const Point at = painter_corner(painter, place);
    const bool cursor = painter_has_cursor(painter, place, CURSOR_ON_CELLS);
    const Style plain = cell_style(painter, place);
    const Style style = cursor ? with_cursor(canvas, plain) : plain;
    const char *texture = texture_of(canvas, spot, plain);
    const char *glyph = glyph_of(canvas.look, spot);
    if (glyph == NULL && spot->figure == FIGURE_NONE && plain.paper == NO_COLOUR && *texture == ' ')
        glyph = canvas_glyph(canvas, GLYPH_DOT);
    if (cursor && glyph == NULL && spot->figure == FIGURE_WALL)
        glyph = "#";
    const char *signs = role_signs(canvas, spot);
    const char *sign = signs != NULL      ? signs + 1
                       : (spot->leads & ~spot->joined) != 0 ? arrow(canvas, spot->leads)
                                          : texture;
    canvas_styled(canvas, at.x, at.y, style, glyph != NULL ? glyph : texture);
    canvas_styled(canvas, at.x + 1, at.y, style, cursor && style.ink == NO_COLOUR ? "<" : sign);
}

static void draw_large_cell(const Painter *painter, Point place, const Spot *spot) {
    const Canvas canvas = painter->canvas;
    const Point corner = painter_corner(painter, place);
    const Point size = {painter->pitch.x - 1, painter->pitch.y - 1};
    const Point middle = {corner.x + painter->pitch.x / 2, corner.y + painter->pitch.y / 2};
    Style style = cell_style(painter, place);
    Style ground = style;
    ground.effects &= (uint8_t)~EFFECT_UNDERLINE;
    const char *texture = texture_of(canvas, spot, style);
    for (int32_t i = 0; i < size.x * size.y; i++)
        canvas_styled(canvas, corner.x + 1 + i % size.x, corner.y + 1 + i / size.x, ground,
                      texture);
    const Picture *picture = picture_of(spot);
    const char *glyph = glyph_of(canvas.look, spot);
    if (picture != NULL && size.y == PICTURE_HEIGHT && canvas.look->unicode) {
        for (int32_t row = 0; row < PICTURE_HEIGHT; row++)
            canvas_styled(canvas, corner.x + 1, corner.y + 1 + row,
                          row == PICTURE_HEIGHT - 1 ? style : ground, (*picture)[row]);
    } else if (glyph != NULL) {
        canvas_styled(canvas, middle.x, middle.y, style, glyph);
    } else if (painter->tiled && has_role(spot, ROLE_COVERED) && !painter->scene->chequered) {
        canvas_styled(canvas, middle.x, middle.y, style, canvas_glyph(canvas, GLYPH_DOT));
    }
    /* A ring would hide the shape of a stone. */
    const bool held =
        spot->figure == FIGURE_PIPS && painter_has_cursor(painter, place, CURSOR_ON_CELLS);
    const char *signs = held ? "[]" : role_signs(canvas, spot);
    if (signs != NULL) {
        canvas_styled(canvas, corner.x + 1, middle.y, ground, (const char[]){signs[0], '\0'});
        const bool wide = painter->tiled && size.y > 1 && spot->figure != FIGURE_PIPS;
canvas_styled(canvas, corner.x + size.x + wide, middle.y, ground, signs + 1);
    }
}

void draw_cell(const Painter *painter, Point place) {
    const Spot *spot = painter_cell(painter, place);
    if (painter->view->layout.ruled)
        draw_large_cell(painter, place, spot);
    else
        draw_small_cell(painter, place, spot);
}

int32_t view_draw_sample(Canvas canvas, int32_t x, int32_t y, Spot spot) {
    const char *glyph = glyph_of(canvas.look, &spot);
    const char *blank = spot.figure == FIGURE_WALL ? "#" : canvas_glyph(canvas, GLYPH_DOT);
    return canvas_styled(canvas, x, y, figure_style(canvas, &spot), glyph != NULL ? glyph : blank);
}
