/* The cursor on a cell of the larger zooms. */
#include "tui/view/painter.h"

/* A pair of brackets within the tile. */
static void draw_tile_cursor(const Painter *painter) {
    const Canvas canvas = painter->canvas;
    const Point place = painter->view->cursor;
    const Point corner = painter_corner(painter, place);
    const Fill ink = canvas_style(canvas, PAINT_CURSOR).ink;
    const Fill above = ground_of(painter, (Point){place.x, place.y - 1});
    const Fill below = ground_of(painter, (Point){place.x, place.y + 1});
    for (int32_t side = 0; side < 2; side++) {
        const int32_t x = corner.x + (side == 0 ? 1 : painter->pitch.x);
        draw_quarters(canvas, (Point){x, corner.y}, UPPER_HALF, above, ink);
        draw_quarters(canvas, (Point){x, corner.y + painter->pitch.y}, UPPER_HALF, ink, below);
        for (int32_t y = 1; y < painter->pitch.y; y++)
            draw_quarters(canvas, (Point){x, corner.y + y}, side == 0 ? LEFT_HALF : RIGHT_HALF, ink,
                          ground_of(painter, place));
    }
}

static void draw_ruled_cursor(const Painter *painter) {
    const Canvas canvas = painter->canvas;
    const Point corner = painter_corner(painter, painter->view->cursor);
    const Point size = painter->pitch;
    const Style style =
        on_fill(canvas_style(canvas, PAINT_CURSOR), canvas_style(canvas, PAINT_FLOOR).paper);
    for (int32_t y = 0; y <= size.y; y++) {
        for (int32_t x = 0; x <= size.x; x++) {
            const bool across = y == 0 || y == size.y;
            const bool upright = x == 0 || x == size.x;
            const int32_t arms = (across && x < size.x) << RIGHT | (across && x > 0) << LEFT |
                                 (upright && y < size.y) << DOWN | (upright && y > 0) << UP;
            const bool bracket = !across && !canvas.look->unicode;
            if (arms != 0)
                canvas_styled(canvas, corner.x + x, corner.y + y, style,
                              !bracket ? line_glyph(canvas.look, arms, true)
                              : x == 0 ? "["
                                       : "]");
        }
    }
}

/* On a stone it would hide the shape, so there the figure wears brackets instead. */
void draw_cursor(const Painter *painter) {
    const Spot *spot = painter_cell(painter, painter->view->cursor);
    if (painter->view->mode != CURSOR_ON_CELLS || spot == NULL || spot->figure == FIGURE_PIPS)
        return;
    if (painter->tiled)
        draw_tile_cursor(painter);
    else
        draw_ruled_cursor(painter);
}
