/* Scenes with vertices. The diagonal glyphs are too steep for a square cell, so lines are plotted
 * in Braille patterns, whose eight dots are evenly spaced both ways. */
#include "tui/view/painter.h"

#include "core/utf8.h"

enum { DOTS_ACROSS = 2, DOTS_DOWN = 4, BRAILLE_BLANK = 0x2800 };

static bool is_diagonal(const Spot *spot) {
    return spot != NULL && (spot->figure == FIGURE_RISING || spot->figure == FIGURE_FALLING);
}

static bool plots(const Painter *painter) {
    return painter->canvas.look->unicode && painter->pitch.x == 2 * painter->pitch.y;
}

/* The diagonal that inks a dot of the window, if any. Lines run between the middles of the
 * characters where vertices stand. */
static const Spot *line_through(const Painter *painter, Point dot) {
    const int32_t side = painter->pitch.x * DOTS_ACROSS;
    const Point from = {dot.x - DOTS_ACROSS / 2 + side, dot.y - DOTS_DOWN / 2 + side};
    const Spot *spot = painter_cell(painter, (Point){painter->view->scroll.x + from.x / side - 1,
                                                     painter->view->scroll.y + from.y / side - 1});
    if (!is_diagonal(spot))
        return NULL;
    const int32_t x = from.x % side;
    const int32_t y = spot->figure == FIGURE_FALLING ? from.y % side : side - 1 - from.y % side;
    return x == y || (x == y + 1 && !has_role(spot, ROLE_PENCIL)) ? spot : NULL;
}

/* A highlight's paper lies within its cell only, where no neighbour's line can pass. */
static void plot_character(const Painter *painter, Point at) {
    static const uint8_t BITS[DOTS_DOWN][DOTS_ACROSS] = {{1, 8}, {2, 16}, {4, 32}, {64, 128}};
    uint32_t pattern = 0;
    const Spot *line = NULL;
    for (int32_t i = 0; i < DOTS_ACROSS * DOTS_DOWN; i++) {
        const Point dot = {i % DOTS_ACROSS, i / DOTS_ACROSS};
        const Spot *spot =
            line_through(painter, (Point){at.x * DOTS_ACROSS + dot.x, at.y * DOTS_DOWN + dot.y});
        pattern |= spot != NULL ? BITS[dot.y][dot.x] : 0;
        line = spot != NULL && (line == NULL || spot->roles > line->roles) ? spot : line;
    }
    if (line == NULL)
        return;
    const Canvas canvas = painter->canvas;
    const Style floor = canvas_style(canvas, PAINT_FLOOR);
    Style style = with_highlights(canvas, style_over(floor, figure_style(canvas, line)), line);
    if (at.x % painter->pitch.x == 0 || at.y % painter->pitch.y == 0)
        style.paper = floor.paper;
    Text glyph = {0};
    utf8_add(&glyph, BRAILLE_BLANK + pattern);
    canvas_styled(canvas, at.x, at.y, style, text_string(&glyph));
    text_free(&glyph);
}

/* Without dots: a glyph on each row inside the cell. */
static void draw_steps(const Painter *painter, Point place, const Spot *spot) {
    const Point corner = painter_corner(painter, place);
    const Point pitch = painter->pitch;
    const bool rising = spot->figure == FIGURE_RISING;
    for (int32_t y = 1; y < pitch.y; y++)
        canvas_styled(painter->canvas, corner.x + (rising ? pitch.y - y : y) * pitch.x / pitch.y,
                      corner.y + y, cell_style(painter, place),
                      canvas_glyph(painter->canvas, rising ? GLYPH_RISING : GLYPH_FALLING));
}

static void draw_inside(const Painter *painter, Point place) {
    const Spot *spot = painter_cell(painter, place);
    const Point corner = painter_corner(painter, place);
    const Rect inside = {corner.x + 1, corner.y + 1, painter->pitch.x - 1, painter->pitch.y - 1};
    canvas_fill(canvas_part(painter->canvas, inside), cell_style(painter, place));
    if (is_diagonal(spot) && !plots(painter))
        draw_steps(painter, place, spot);
}

/* On the cell's side edges, which no line crosses. */
static void draw_signs(const Painter *painter, Point place) {
    const Canvas canvas = painter->canvas;
    const Spot *spot = painter_cell(painter, place);
    const char *signs = role_signs(canvas, spot);
    if (signs == NULL)
        return;
    const Point corner = painter_corner(painter, place);
    canvas_styled(canvas, corner.x + painter->pitch.x, corner.y + painter->pitch.y / 2,
                  cell_style(painter, place), signs + 1);
}

/* Puts two characters either side of a point of the screen. */
static void flank(Canvas canvas, Point point, Style style, const char *signs) {
    const Point at = {point.x - canvas.area.x, point.y - canvas.area.y};
    canvas_styled(canvas, at.x - 1, at.y, style, (const char[]){signs[0], '\0'});
    canvas_styled(canvas, at.x + 1, at.y, style, signs + 1);
}

static void draw_vertex(const Painter *painter, Point place) {
    const Canvas canvas = painter->canvas;
    const Scene *scene = painter->scene;
    const Spot *spot =
        &scene->spots[scene->width * scene->height + place.y * (scene->width + 1) + place.x];
    const bool cursor = painter_has_cursor(painter, place, CURSOR_ON_VERTICES);
    const char *signs = role_signs(canvas, spot);
    const bool lit = has_role(spot, ROLE_HINT | ROLE_EVIDENCE | ROLE_DIFFERS | ROLE_ERROR);
    if (spot->figure != FIGURE_CLUE && !cursor && !lit)
        return;
    Style style = style_over(canvas_style(canvas, PAINT_FLOOR), figure_style(canvas, spot));
    style = with_highlights(canvas, style, spot);
    if (cursor) {
        style = with_cursor(canvas, style);
        signs = signs != NULL ? signs : "[]";
    }
    const Point at = painter_corner(painter, place);
    const char numeral[] = {(char)(spot->number != NO_NUMBER ? spot_label(*spot) : '+'), '\0'};
    canvas_styled(canvas, at.x, at.y, style, numeral);
    if (signs != NULL || lit || painter->pitch.x > 4) {
        const bool may_overhang = cursor || lit;
        flank(may_overhang ? painter->surround : canvas,
              (Point){canvas.area.x + at.x, canvas.area.y + at.y}, style,
              signs != NULL ? signs : "  ");
    }
}

void draw_diagonals(const Painter *painter) {
    draw_lattice(painter);
    visit_places(painter, 0, draw_inside);
    draw_cursor(painter);
    for (Point at = {0}; plots(painter) && at.y < painter->canvas.area.height; at.y++)
        for (at.x = 0; at.x < painter->canvas.area.width; at.x++)
            plot_character(painter, at);
    visit_places(painter, 0, draw_signs);
    visit_places(painter, 1, draw_vertex);
}
