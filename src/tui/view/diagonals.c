/* Scenes with vertices. The diagonal glyphs are too steep for a square cell, so where there are
 * block elements, the lines are made of those. */
#include "tui/look/palette.h"
#include "tui/view/painter.h"

static bool has_blocks(const Painter *painter) {
    return painter->look->unicode && painter->pitch.x == 2 * painter->pitch.y;
}

/* Can a cell be filled to its edges, and is there a pale colour to do it with? */
static bool has_tints(const Painter *painter) {
    return has_blocks(painter) && colour_is_known(painter_style(painter, PAINT_CURSOR).paper);
}

/* The floor tells nothing here, so a highlight may take it. */
static Colour floor_of(const Painter *painter, Point place) {
    const Appearance shown = painter_appearance(painter, place);
    if (has_tints(painter) && painter_has_cursor(painter, place, CURSOR_ON_CELLS))
        return painter_style(painter, PAINT_CURSOR).paper;
    const bool tinted = has_tints(painter) && shown.highlight != PAINT_TEXT;
    return (tinted ? painter_style(painter, shown.highlight) : shown.ground).paper;
}

static void draw_floor(const Painter *painter, Point place) {
    const int32_t inset = !has_tints(painter);
    raster_fill(painter->raster, rect_inset(painter_box(painter, place), inset, inset),
                floor_of(painter, place));
}

static void draw_diagonal(const Painter *painter, Point place) {
    const Spot *spot = painter_spot(painter, place);
    if (!is_diagonal(spot))
        return;
    Appearance shown = painter_appearance(painter, place);
    if (shown.highlight == PAINT_ERROR && has_tints(painter))
        shown.figure.ink = painter_style(painter, PAINT_ERROR).ink;
    if (has_tints(painter) && floor_of(painter, place) != painter_style(painter, PAINT_SHEET).paper)
        shown.figure.ink = colour_legible(shown.figure.ink, floor_of(painter, place));
    const bool rising = spot->figure == FIGURE_RISING;
    const Point pitch = painter->pitch;
    const Point corner = painter_corner(painter, place);
    for (int32_t y = 1; !has_blocks(painter) && y < pitch.y; y++)
        raster_write(
            painter->raster,
            (Point){corner.x + (rising ? pitch.y - y : y) * pitch.x / pitch.y, corner.y + y},
            shown.figure, shown.glyph);
    /* Each step overlaps the next, but for a pencilled line, whose steps only touch. */
    const Rect box = painter_box(painter, place);
    const int32_t width = has_role(spot, ROLE_PENCIL) ? 2 : 3;
    for (int32_t y = 0; has_blocks(painter) && y < box.height; y++) {
        const int32_t x = rising ? box.width - 2 * y - 2 : 2 * y;
        raster_fill(painter->raster, (Rect){box.x + x, box.y + y, width, 1},
                    (Colour)(shown.figure.ink != NO_COLOUR ? shown.figure.ink : TERMINAL_INK));
    }
}

/* On the cell's side edges, which no line crosses. */
static void draw_signs(const Painter *painter, Point place) {
    const Appearance shown = painter_appearance(painter, place);
    const bool cursor = painter_has_cursor(painter, place, CURSOR_ON_CELLS);
    const bool told = has_tints(painter) && shown.highlight != PAINT_ERROR;
    const Point left = {painter_corner(painter, place).x, painter_middle(painter, place).y};
    const Point right = {left.x + painter->pitch.x, left.y};
    const Style style = painter_style(painter, cursor ? PAINT_CURSOR : shown.highlight);
    if (cursor && has_blocks(painter)) {
        const Style bracket = {.ink = style.ink, .effects = EFFECT_BOLD};
        if (!has_tints(painter)) {
            raster_write(painter->raster, left, bracket, "[");
            raster_write(painter->raster, right, bracket, "]");
        }
    } else if (shown.signs != NULL && !told && !cursor) {
        raster_write(painter->raster, right,
                     (Style){colour_legible(style.ink, style.paper), style.paper, style.effects},
                     shown.signs + 1);
    }
}

static const Spot *vertex_at(const Scene *scene, Point place) {
    return &scene->spots[scene->width * scene->height + place.y * (scene->width + 1) + place.x];
}

/* The characters at a badge's sides have no colour to spare for a tint. */
static void clear_for_badge(const Painter *painter, Point place) {
    const Point at = painter_corner(painter, place);
    if (vertex_at(painter->scene, place)->figure == FIGURE_CLUE)
        raster_fill(painter->raster, (Rect){2 * at.x - 2, 2 * at.y, 6, 2},
                    painter_style(painter, PAINT_SHEET).paper);
}

/* A clue is a badge, which the lines run up to. */
static void draw_vertex(const Painter *painter, Point place) {
    const Scene *scene = painter->scene;
    const Spot *spot = vertex_at(scene, place);
    const Appearance shown = appearance_of(painter->look, scene, spot, false);
    const bool cursor = painter_has_cursor(painter, place, CURSOR_ON_VERTICES);
    const bool marked = cursor || shown.highlight != PAINT_TEXT;
    const Point at = painter_corner(painter, place);
    if (spot->figure != FIGURE_CLUE && !marked) {
        if (!has_tints(painter) && raster_is_blank(painter->raster, at))
            raster_write(painter->raster, at, painter_style(painter, PAINT_SHEET_GRID),
                         look_glyph(painter->look, GLYPH_DOT));
        return;
    }
    Style style = shown.figure;
    const Style mark = painter_style(painter, cursor ? PAINT_CURSOR : shown.highlight);
    if (marked && colour_is_known(mark.ink))
        style = (Style){colour_legible(painter_style(painter, PAINT_WALL).ink, mark.ink), mark.ink,
                        EFFECT_BOLD};
    if (has_blocks(painter))
        raster_fill(painter->raster, (Rect){2 * at.x - 1, 2 * at.y, 4, 2}, style_fill(style));
    raster_write(painter->raster, at, style, shown.glyph[0] != '\0' ? shown.glyph : "+");
    if (cursor || (marked && (!has_tints(painter) || shown.highlight == PAINT_ERROR))) {
        const char *signs = cursor ? "[]" : shown.signs;
        const Style beside = has_tints(painter) ? style : mark;
        raster_write(painter->raster, point_beside(at, LEFT), beside, signs);
        raster_write(painter->raster, point_beside(at, RIGHT), beside, signs + 1);
    }
}

/* Between two diagonals, the grid would only make them harder to follow. */
static bool parts_open_cells(const Spot *first, const Spot *second, Direction way) {
    (void)way;
    return first == NULL || second == NULL || !is_diagonal(first) || !is_diagonal(second);
}

/* Without pale colours, grid lines would be taken for the diagonals' own strokes. */
void draw_diagonals(const Painter *painter) {
    raster_fill_all(painter->raster, painter_style(painter, PAINT_SHEET).paper);
    visit_places(painter, 0, draw_floor);
    visit_places(painter, 1, clear_for_badge);
    if (has_tints(painter))
        draw_lines(painter, parts_open_cells, painter_style(painter, PAINT_SHEET_GRID));
    if (!has_blocks(painter) && painter->view->mode == CURSOR_ON_CELLS)
        draw_ruled_cursor(painter);
    visit_places(painter, 0, draw_diagonal);
    visit_places(painter, 0, draw_signs);
    visit_places(painter, 1, draw_vertex);
}
