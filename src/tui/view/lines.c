/* Lines between the cells, where cells share the characters at their edges. */
#include "tui/look/palette.h"
#include "tui/view/painter.h"

enum { HORIZONTAL_ARMS = 1 << LEFT | 1 << RIGHT, VERTICAL_ARMS = 1 << UP | 1 << DOWN };

/* `arms` has the bit 1 << Direction for each way that a line leaves the character. */
static const char *line_glyph(const Look *look, int32_t arms, bool thick) {
    static const char *const THIN[] = {" ", "╶", "╷", "┌", "╴", "─", "┐", "┬",
                                       "╵", "└", "│", "├", "┘", "┴", "┤", "┼"};
    static const char *const THICK[] = {" ", "╺", "╻", "┏", "╸", "━", "┓", "┳",
                                        "╹", "┗", "┃", "┣", "┛", "┻", "┫", "╋"};
    if (look->unicode)
        return (thick ? THICK : THIN)[arms];
    if (arms == HORIZONTAL_ARMS)
        return thick ? "=" : "-";
    return arms == VERTICAL_ARMS ? "|" : "+";
}

/* The cell that a pixel lies in, or NULL. */
static const Spot *spot_under(const Painter *painter, int32_t x, int32_t y) {
    const Point first = painter->view->scroll;
    const Rect box = painter_box(painter, first);
    if (x < box.x || y < box.y)
        return NULL;
    return painter_spot(
        painter, (Point){first.x + (x - box.x) / box.width, first.y + (y - box.y) / box.height});
}

static int32_t arms_at(const Painter *painter, Parting parts, Point at) {
    const Spot *spots[4];
    for (int32_t i = 0; i < 4; i++)
        spots[i] = spot_under(painter, 2 * at.x + i % 2, 2 * at.y + i / 2);
    return (spots[1] != spots[3] && parts(spots[1], spots[3], DOWN)) << RIGHT |
           (spots[2] != spots[3] && parts(spots[2], spots[3], RIGHT)) << DOWN |
           (spots[0] != spots[2] && parts(spots[0], spots[2], DOWN)) << LEFT |
           (spots[0] != spots[1] && parts(spots[0], spots[1], RIGHT)) << UP;
}

void draw_lines(const Painter *painter, Parting parts, Style style) {
    const Raster *raster = painter->raster;
    for (Point at = {0}; at.y < raster->size.y; at.y++) {
        for (at.x = 0; at.x < raster->size.x; at.x++) {
            const int32_t arms = raster_is_blank(raster, at) ? arms_at(painter, parts, at) : 0;
            if (arms == 0)
                continue;
            /* On a tile of another colour, a shade of that. */
            Style shade = style;
            const Colour under = raster_colour(raster, at);
            if (!painter->ruled && under != painter_style(painter, PAINT_FLOOR).paper)
                shade.ink = colour_blend(under, painter_style(painter, PAINT_WALL).paper, 20);
            raster_write(raster, at, shade, line_glyph(painter->look, arms, false));
        }
    }
}

void draw_ruled_cursor(const Painter *painter) {
    const Point corner = painter_corner(painter, painter->view->cursor);
    const Point size = painter->pitch;
    const Style cursor = painter_style(painter, PAINT_CURSOR);
    const Style style = {
        cursor.ink,
        painter_style(painter, painter->scene->has_vertices ? PAINT_SHEET : PAINT_FLOOR).paper,
        EFFECT_BOLD};
    for (int32_t y = 0; y <= size.y; y++) {
        for (int32_t x = 0; x <= size.x; x++) {
            const bool across = y == 0 || y == size.y;
            const bool upright = x == 0 || x == size.x;
            const int32_t arms = (across && x < size.x) << RIGHT | (across && x > 0) << LEFT |
                                 (upright && y < size.y) << DOWN | (upright && y > 0) << UP;
            const Point at = {corner.x + x, corner.y + y};
            const char *bracket = x == 0 ? "[" : "]";
            if (arms == 0)
                continue;
            raster_fill(painter->raster, (Rect){2 * at.x, 2 * at.y, 2, 2}, style.paper);
            raster_write(painter->raster, at, style,
                         across || painter->look->unicode ? line_glyph(painter->look, arms, true)
                                                          : bracket);
        }
    }
}
