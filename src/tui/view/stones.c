/* Makes halves into stones. Each takes its cell's inside and half the row beneath, which is square
 * and leaves an even gap all round; the gap between two halves is bridged. */
#include "tui/view/painter.h"

static Point beside(Point place, Direction way) {
    return (Point){place.x + (way == RIGHT) - (way == LEFT), place.y + (way == DOWN) - (way == UP)};
}

/* A groove between like halves; else their colours meet in the middle. */
static void draw_bridge(const Painter *painter, Point place, Direction way) {
    const Canvas canvas = painter->canvas;
    const Point corner = painter_corner(painter, place);
    const Point pitch = painter->pitch;
    const Fill fill = fill_of(cell_style(painter, place));
    const Fill other = fill_of(cell_style(painter, beside(place, way)));
    const bool blocks = canvas.look->unicode;
    for (int32_t i = 1; i < (way == DOWN ? pitch.x : pitch.y); i++) {
        const Point at = {corner.x + (way == DOWN ? i : pitch.x),
                          corner.y + (way == DOWN ? pitch.y : i)};
        if (blocks && fill != other && way == DOWN)
            draw_quarters(canvas, at, UPPER_HALF, fill, other);
        else
            canvas_styled(canvas, at.x, at.y, on_fill(canvas_style(canvas, PAINT_GROOVE), fill),
                          !blocks       ? " "
                          : way == DOWN ? "─"
                                        : "│");
    }
    if (way == RIGHT && blocks && fill != NO_COLOUR)
        draw_quarters(canvas, (Point){corner.x + pitch.x, corner.y + pitch.y}, UPPER_HALF, fill,
                      ground_of(painter, beside(place, DOWN)));
}

void draw_stone(const Painter *painter, Point place) {
    const Spot *spot = painter_cell(painter, place);
    if (spot->figure != FIGURE_PIPS)
        return;
    const Canvas canvas = painter->canvas;
    const Point corner = painter_corner(painter, place);
    const Fill fill = fill_of(cell_style(painter, place));
    for (int32_t x = 1; canvas.look->unicode && fill != NO_COLOUR && x < painter->pitch.x; x++)
        draw_quarters(canvas, (Point){corner.x + x, corner.y + painter->pitch.y}, UPPER_HALF, fill,
                      ground_of(painter, beside(place, DOWN)));
    for (Direction way = RIGHT; way <= DOWN; way++)
        if ((spot->joined & 1 << way) != 0)
            draw_bridge(painter, place, way);
}

/* In the gap between one stone and the next. */
void draw_chain_link(const Painter *painter, Point place) {
    const Spot *spot = painter_cell(painter, place);
    if (spot->leads == 0 || spot->leads == spot->joined)
        return;
    const Canvas canvas = painter->canvas;
    const Direction way = first_direction(spot->leads);
    const Point here = painter_middle(painter, place);
    const Point there = painter_middle(painter, beside(place, way));
    const Point at = {(here.x + there.x) / 2, (here.y + there.y) / 2};
    const Style accent = canvas_style(canvas, PAINT_ACCENT);
    /* The gap between rows is half a character high: room for a bead, but not for an arrow. */
    if (canvas.look->unicode && (way == UP || way == DOWN) && accent.ink != NO_COLOUR)
        draw_quarters(canvas, at, UPPER_HALF,
                      fill_of(cell_style(painter, way == DOWN ? place : beside(place, UP))),
                      accent.ink);
    else
        canvas_styled(canvas, at.x, at.y, on_fill(accent, ground_of(painter, place)),
                      canvas_glyph(canvas, (Glyph)(GLYPH_RIGHT + way)));
}
