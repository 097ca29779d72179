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

static const Picture MARK = {"  ▗▖▗▖", "   ▐▌", "  ▝▘▝▘"};

/* NULL if it has none. */
static const Picture *picture_of(const Spot *spot) {
    if (is_piece(spot) && !has_role(spot, ROLE_PENCIL))
        return &PIECES[spot->figure];
    if (spot->figure == FIGURE_MARK && !has_role(spot, ROLE_PENCIL))
        return &MARK;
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
    if (spot->number == OPEN_NUMBER)
        return "?";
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

/* Such cells have no chequer to count by, so they get a dot. */
static bool is_lit(const Painter *painter, const Spot *spot) {
    return has_role(spot, ROLE_COVERED) && !painter->scene->chequered;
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
    const bool blank = plain.paper == NO_COLOUR || is_lit(painter, spot);
    if (spot->figure == FIGURE_NONE && glyph == NULL && blank && *texture == ' ')
        glyph = canvas_glyph(canvas, GLYPH_DOT);
    if (cursor && glyph == NULL && spot->figure == FIGURE_WALL)
        glyph = "#";
    const char *signs = role_signs(canvas, spot);
    const char *sign = signs != NULL                        ? signs + 1
                       : (spot->leads & ~spot->joined) != 0 ? arrow(canvas, spot->leads)
                                                            : texture;
    canvas_styled(canvas, at.x, at.y, style, glyph != NULL ? glyph : texture);
    canvas_styled(canvas, at.x + 1, at.y, style, cursor && style.ink == NO_COLOUR ? "<" : sign);
}

/* Beside a character, or at the cell's edges beside a picture. */
static void draw_signs(const Painter *painter, Point place, Style ground, bool pictured) {
    const Spot *spot = painter_cell(painter, place);
    const bool stone = spot->figure == FIGURE_PIPS;
    const bool held = stone && painter_has_cursor(painter, place, CURSOR_ON_CELLS);
    const char *signs = held ? "[]" : role_signs(painter->canvas, spot);
    if (signs == NULL)
        return;
    const Point middle = painter_middle(painter, place);
    const int32_t reach = pictured ? painter->pitch.x / 2 - 1 : 1;
    const bool wide = pictured && painter->tiled && !stone;
    canvas_styled(painter->canvas, middle.x - reach, middle.y, ground,
                  (const char[]){signs[0], '\0'});
    canvas_styled(painter->canvas, middle.x + reach + wide, middle.y, ground, signs + 1);
}

static void draw_large_cell(const Painter *painter, Point place, const Spot *spot) {
    const Canvas canvas = painter->canvas;
    const Point corner = painter_corner(painter, place);
    const Point middle = painter_middle(painter, place);
    const Point size = {painter->pitch.x - 1, painter->pitch.y - 1};
    const Style style = cell_style(painter, place);
    Style ground = style;
    ground.effects &= (uint8_t)~EFFECT_UNDERLINE;
    const char *texture = texture_of(canvas, spot, style);
    for (int32_t i = 0; i < size.x * size.y; i++)
        canvas_styled(canvas, corner.x + 1 + i % size.x, corner.y + 1 + i / size.x, ground,
                      texture);
    const Picture *picture =
        size.y == PICTURE_HEIGHT && canvas.look->unicode ? picture_of(spot) : NULL;
    const char *glyph = glyph_of(canvas.look, spot);
    for (int32_t row = 0; picture != NULL && row < PICTURE_HEIGHT; row++)
        canvas_styled(canvas, corner.x + 1, corner.y + 1 + row,
                      row == PICTURE_HEIGHT - 1 ? style : ground, (*picture)[row]);
    if (glyph == NULL && painter->tiled && is_lit(painter, spot))
        glyph = canvas_glyph(canvas, GLYPH_DOT);
    if (picture == NULL && glyph != NULL)
        canvas_styled(canvas, middle.x, middle.y, style, glyph);
    draw_signs(painter, place, ground, picture != NULL);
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
