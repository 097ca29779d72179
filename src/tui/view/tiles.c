/* Scenes without vertices. With 256 colours the cells are tiles in a chequer; with fewer, or in
 * ASCII, lines are ruled between them. A cell of one row has no room for either lines or outlines.
 */
#include "core/bits.h"
#include "core/numbers.h"
#include "tui/look/palette.h"
#include "tui/view/painter.h"

#include <assert.h>

static const Point OUTLINE = {2, 1}; /* its thickness in pixels */

static bool is_single_row(const Painter *painter) {
    return painter->pitch.y == 1;
}

/* Highlights and the cursor are drawn round the cell's edge, and leave its colours to be seen. */
static bool has_outlines(const Painter *painter) {
    return !painter->ruled && !is_single_row(painter);
}

/* What a cell is filled with, where colour cannot say what it is; or NULL. */
static const char *texture_of(const Painter *painter, const Spot *spot, Appearance shown) {
    const bool colourless = shown.ground.paper == NO_COLOUR;
    if (spot->figure == FIGURE_WALL && painter->scene->has_stones &&
        !colour_is_known(shown.ground.paper))
        return painter->look->unicode ? "▒" : "#"; /* or it would be taken for a stone */
    if (spot->figure == FIGURE_WALL)
        return colourless && !painter->look->unicode && shown.glyph[0] == '\0' ? "#" : NULL;
    if (spot->figure == FIGURE_NONE && has_role(spot, ROLE_COVERED) && colourless)
        return painter->look->unicode ? "░" : ":";
    return NULL;
}

static Rect between_gutters(const Painter *painter, Point place) {
    const Point next = point_beside(place, RIGHT);
    Rect box = rect_inset(painter_box(painter, place), 1, 0);
    if (painter_spot(painter, next) != NULL && painter_appearance(painter, next).ground.paper ==
                                                   painter_appearance(painter, place).ground.paper)
        box.width += 2;
    return box;
}

static void draw_ground(const Painter *painter, Point place) {
    const Spot *spot = painter_spot(painter, place);
    assert(spot != NULL);
    const Appearance shown = painter_appearance(painter, place);
    const bool over_lines = spot->figure == FIGURE_WALL && painter->look->unicode;
    const int32_t inset = painter->ruled && !over_lines;
    const Rect box = rect_inset(painter_box(painter, place), inset, inset);
    raster_fill(
        painter->raster, painter_has_gutters(painter) ? between_gutters(painter, place) : box,
        style_fill(piece_has_sprite(painter, spot) && has_role(spot, ROLE_GIVEN) ? shown.figure
                                                                                 : shown.ground));
    const char *texture = texture_of(painter, spot, shown);
    for (int32_t y = box.y; texture != NULL && y < box.y + box.height; y += 2)
        for (int32_t x = box.x; x < box.x + box.width; x += 2)
            raster_write(painter->raster, (Point){x / 2, y / 2}, shown.ground, texture);
}

static bool parts_cells(const Spot *first, const Spot *second, Direction way) {
    if (first != NULL && second != NULL && first->figure == FIGURE_WALL)
        return second->figure != FIGURE_WALL;
    return first == NULL || !has_side(first->joined, way);
}

/* What an outline runs round: it takes the whole of any column that two cells share. */
static Rect outline_box(const Painter *painter, Point place) {
    return rect_inset(painter_box(painter, place), -painter->view->layout.origin.x, 0);
}

static void fill_side(const Painter *painter, Point place, Direction side, Colour colour) {
    raster_fill(painter->raster, rect_side(outline_box(painter, place), side, OUTLINE), colour);
}

/* A token lies behind a glyph: three columns wide, and within the outline. */
static void draw_token(const Painter *painter, Point place, Appearance shown) {
    const Spot *spot = painter_spot(painter, place);
    const Rect box = outline_box(painter, place);
    if (is_single_row(painter))
        raster_fill(painter->raster, box, style_fill(shown.figure));
    else if (!is_stone(spot) && has_outlines(painter))
        raster_fill(painter->raster,
                    rect_inset(box, larger(OUTLINE.x, box.width / 2 - 3), OUTLINE.y),
                    style_fill(shown.figure));
}

/* In the colour of the outline that there is no room for. */
static Style sign_style(const Painter *painter, Paint paint) {
    const Style style = painter_style(painter, paint);
    if (!colour_is_known(style.ink))
        return paint == PAINT_CURSOR ? (Style){style.ink, NO_COLOUR, EFFECT_REVERSE} : style;
    return (Style){colour_legible(painter_style(painter, PAINT_WALL).ink, style.ink), style.ink,
                   EFFECT_BOLD};
}

/* Each has its own column, where there are enough; else a plus stands for those left out. */
static void draw_candidates(const Painter *painter, Point place, Style ground) {
    static const char LETTERS[] = "qrbnk";
    const int32_t sorts = LENGTH(LETTERS) - 1;
    const Spot *spot = painter_spot(painter, place);
    const uint8_t pieces = spot->candidates | spot->struck;
    const int32_t room = smaller(painter->pitch.x - painter->view->layout.origin.x % 2, sorts);
    const bool overflows = count_bits(pieces) > room;
    const Style plain = {colour_legible(painter_style(painter, PAINT_MARK).ink, ground.paper),
                         ground.paper, 0};
    Point at = painter_middle(painter, place);
    at.x -= (room - 1) / 2;
    int32_t spare = room - overflows - count_bits(spot->struck);
    for (int32_t piece = 0; piece < sorts; piece++) {
        const bool struck = has_bit(spot->struck, piece);
        const bool shown = struck || (has_bit(pieces, piece) && spare-- > 0);
        if (shown)
            raster_write(
                painter->raster, at, struck ? sign_style(painter, PAINT_HINT_EMPTY) : plain,
                (const char[]){(char)(struck ? upper_case(LETTERS[piece]) : LETTERS[piece]), '\0'});
        at.x += shown || room == sorts;
    }
    if (overflows && spare <= 0)
        raster_write(painter->raster, at, plain, "+");
}

/* Either side of the glyph; in two columns, only after it. */
static void flank(const Painter *painter, Point place, Style style, const char *signs) {
    const Point middle = painter_middle(painter, place);
    const int32_t reach = painter->pitch.y > 3 && is_stone(painter_spot(painter, place)) ? 3 : 1;
    if (painter->pitch.x > 2)
        raster_write(painter->raster, (Point){middle.x - reach, middle.y}, style, signs);
    raster_write(painter->raster, (Point){middle.x + reach, middle.y}, style, signs + 1);
}

/* A stone in a single row points to the next. */
static void draw_signs(const Painter *painter, Point place, Appearance shown) {
    const Spot *spot = painter_spot(painter, place);
    const uint8_t onward = (spot->leads | spot->linked) & (uint8_t)~spot->joined;
    const bool lit = shown.highlight != PAINT_TEXT;
    const Style beside = {.ink = shown.figure.ink};
    if (lit && !has_outlines(painter))
        flank(painter, place, sign_style(painter, shown.highlight), shown.signs);
    else if (shown.signs != NULL &&
             (!lit || (shown.highlight == PAINT_ERROR && painter->pitch.x < 7)))
        flank(painter, place, beside, lit ? " !" : shown.signs);
    else if (is_single_row(painter) && onward != 0)
        raster_write(painter->raster, point_beside(painter_middle(painter, place), RIGHT), beside,
                     look_glyph(painter->look, (Glyph)(GLYPH_RIGHT + lowest_bit(onward))));
}

/* An empty cell that has neither lines nor a chequer to be counted by. */
static bool needs_dot(const Painter *painter, const Spot *spot, Appearance shown) {
    if (spot->figure != FIGURE_NONE || is_stone(spot) || painter->ruled)
        return false;
    return painter->scene->has_stones ||
           (shown.ground.paper == NO_COLOUR && !has_role(spot, ROLE_COVERED));
}

static void draw_figure(const Painter *painter, Point place) {
    const Spot *spot = painter_spot(painter, place);
    Appearance shown = painter_appearance(painter, place);
    const bool pictured = piece_has_sprite(painter, spot);
    if (pictured && !has_role(spot, ROLE_GIVEN))
        shown.figure = (Style){.ink = colour_legible(shown.figure.paper, shown.ground.paper)};
    else if (!pictured && style_fill(shown.figure) != style_fill(shown.ground) &&
             spot->figure != FIGURE_NONE)
        draw_token(painter, place, shown);
    const Point middle = painter_middle(painter, place);
    const Style dot = painter->scene->has_stones && colour_is_known(shown.ground.paper)
                          ? (Style){.ink = painter_style(painter, PAINT_PREVIEW).paper}
                          : painter_style(painter, PAINT_GRID);
    if (shown.glyph[0] != '\0' && !draw_sprite(painter, place, shown.figure))
        raster_write(painter->raster, middle, shown.figure, shown.glyph);
    else if (needs_dot(painter, spot, shown))
        raster_write(painter->raster, middle, dot, look_glyph(painter->look, GLYPH_DOT));
    draw_signs(painter, place, shown);
    if (spot->candidates != 0 && spot->figure == FIGURE_NONE)
        draw_candidates(painter, place, shown.ground);
}

/* Neighbours with the same highlight share one outline, unless each is a move of its own. */
static void draw_outline(const Painter *painter, Point place) {
    const Paint highlight = painter_appearance(painter, place).highlight;
    const Style style = painter_style(painter, highlight);
    for (Direction side = RIGHT; side < DIRECTION_COUNT && highlight != PAINT_TEXT; side++) {
        const Point next = point_beside(place, side);
        if (painter_spot(painter, next) == NULL ||
            painter_appearance(painter, next).highlight != highlight)
            fill_side(painter, place, side, style.ink);
    }
}

/* On a highlighted cell it takes only the sides, and leaves the rest of the outline. */
static void draw_tile_cursor(const Painter *painter, Point place) {
    const bool lit = painter_appearance(painter, place).highlight != PAINT_TEXT;
    for (Direction side = RIGHT; side < DIRECTION_COUNT; side += lit ? 2 : 1)
        fill_side(painter, place, side, painter_style(painter, PAINT_CURSOR).ink);
}

void draw_tiles(const Painter *painter) {
    const Point cursor = painter->view->cursor;
    const bool has_cursor =
        painter->view->mode == CURSOR_ON_CELLS && painter_spot(painter, cursor) != NULL;
    if (painter->ruled || painter_has_gutters(painter))
        raster_fill_all(painter->raster,
                        painter_style(painter, painter->scene->has_stones && !painter->ruled
                                                   ? PAINT_TABLE
                                                   : PAINT_FLOOR)
                            .paper);
    visit_places(painter, 0, draw_ground);
    if (painter->scene->has_stones && !is_single_row(painter))
        draw_stones(painter);
    if (painter->ruled || (painter_has_gutters(painter) && !painter->scene->has_stones))
        draw_lines(painter, parts_cells, painter_style(painter, PAINT_GRID));
    if (has_outlines(painter))
        visit_places(painter, 0, draw_outline);
    if (has_cursor && has_outlines(painter))
        draw_tile_cursor(painter, cursor);
    if (!is_single_row(painter))
        visit_places(painter, 0, draw_joints);
    visit_places(painter, 0, draw_figure);
    if (has_cursor && painter->ruled)
        draw_ruled_cursor(painter);
    if (has_cursor && is_single_row(painter))
        flank(painter, cursor, sign_style(painter, PAINT_CURSOR),
              painter->pitch.x > 2 ? "[]" : " <");
}
