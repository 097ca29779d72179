/* Makes halves into stones, and shows what is known of the edges between cells. */
#include "core/bits.h"
#include "tui/view/painter.h"

/* The character in the middle of a cell's RIGHT or DOWN side. */
static Point side_middle(const Painter *painter, Point place, Direction way) {
    const Point middle = painter_middle(painter, place);
    const Point next = painter_corner(painter, point_beside(place, way));
    return way == RIGHT ? (Point){next.x, middle.y} : (Point){middle.x, next.y};
}

/* A stone is seen a little from below. Its lower edge parts it from the next even in two rows,
 * which leave no room for a gap. */
static void fill_half(const Painter *painter, Point place) {
    const Spot *spot = painter_spot(painter, place);
    if (!is_stone(spot))
        return;
    const bool gap_above = (painter->ruled || painter->pitch.y > 2) && !has_side(spot->joined, UP);
    const int32_t left = !has_side(spot->joined, LEFT);
    Rect body = painter_box(painter, place);
    body = (Rect){body.x + left, body.y + gap_above,
                  body.width - left - !has_side(spot->joined, RIGHT), body.height - gap_above};
    const Colour face = style_fill(painter_appearance(painter, place).figure);
    const bool raised = !painter->ruled && spot->order > 0;
    /* The column that the halves share keeps the usual colour, for the groove's sake. */
    const Colour usual = painter_style(painter, PAINT_STONE).paper;
    raster_fill(painter->raster, body,
                (Colour)(raised && has_role(spot, ROLE_OPEN_END) ? usual : face));
    raster_fill(painter->raster,
                (Rect){body.x + 1 - left, body.y, 2 * painter->pitch.x - 2, body.height}, face);
    const Colour table = painter_style(painter, painter->ruled ? PAINT_FLOOR : PAINT_TABLE).paper;
    if (!has_side(spot->joined, DOWN))
        raster_fill(painter->raster, rect_side(body, DOWN, (Point){0, 1}),
                    (Colour)(raised ? painter_style(painter, PAINT_GROOVE).ink : table));
}

static void draw_groove(const Painter *painter, Point place) {
    const Spot *spot = painter_spot(painter, place);
    const Style style = {.ink = painter_style(painter, PAINT_GROOVE).ink};
    const Point reach = {painter->pitch.x / 2 - 1, (painter->pitch.y - 2) / 2};
    for (Direction way = RIGHT; way <= DOWN && painter->look->unicode; way++) {
        const Point middle = side_middle(painter, place, way);
        const int32_t most = way == RIGHT ? reach.y : reach.x;
        const char *across = painter->pitch.y % 2 == 0 ? "─" : "▔";
        for (int32_t i = -most; i <= most && has_side(spot->joined, way); i++) {
            const Point at = {middle.x + (way == DOWN ? i : 0), middle.y + (way == RIGHT ? i : 0)};
            if (raster_is_blank(painter->raster, at))
                raster_write(painter->raster, at, style, way == RIGHT ? "│" : across);
        }
    }
}

void draw_stones(const Painter *painter) {
    visit_places(painter, 0, fill_half);
    visit_places(painter, 0, draw_groove);
}

/* A bead that bridges the gap. */
static void draw_joint(const Painter *painter, Point place, Direction way) {
    const Style style = painter_style(painter, PAINT_JOINT);
    const Point at = side_middle(painter, place, way);
    if (painter->ruled) {
        raster_write(painter->raster, at, style, painter->look->unicode ? "●" : "o");
        return;
    }
    const Rect box = painter_box(painter, place);
    const bool touching = painter->pitch.y == 2 && is_stone(painter_spot(painter, place));
    const Rect bead = way == RIGHT ? (Rect){2 * at.x, 2 * at.y, 2, 2}
                                   : (Rect){2 * at.x, box.y + box.height - 1, 2, touching ? 1 : 2};
    raster_fill(painter->raster, bead, style.ink);
}

static void draw_parting(const Painter *painter, Point place, Direction way) {
    const Style style = painter_style(painter, PAINT_PARTED);
    const Point at = side_middle(painter, place, way);
    const Rect box = painter_box(painter, place);
    if (painter->ruled)
        raster_write(painter->raster, at, style, look_glyph(painter->look, GLYPH_TIMES));
    else if (way == RIGHT)
        raster_write(painter->raster, at, style, "┃");
    else if (painter->pitch.y % 2 != 0) /* a character would bite into the stone below */
        raster_fill(painter->raster, (Rect){2 * at.x - 2, box.y + box.height, 6, 1}, style.ink);
    else
        for (int32_t i = -1; i <= 1; i++)
            raster_write(painter->raster, (Point){at.x + i, at.y}, style, "━");
}

static void draw_aim(const Painter *painter, Point place, Direction way) {
    static const char *const ARROWS[][DIRECTION_COUNT] = {{">", "v", "<", "^"},
                                                          {"▸", "▾", "◂", "▴"}};
    const Point middle = painter_middle(painter, place);
    const int32_t aside = painter->pitch.x < 8 ? 1 : painter->pitch.x / 2 - 2;
    const Point at = {middle.x + (way == LEFT ? -aside : aside), middle.y};
    const Spot *spot = painter_spot(painter, place);
    const bool on_table = !is_stone(spot) && !has_role(spot, ROLE_OPEN_END);
    const Style style = {.ink = (Colour)(on_table ? painter_style(painter, PAINT_PRINTED).ink
                                                  : painter_appearance(painter, place).figure.ink)};
    if (painter->pitch.x > 3)
        raster_write(painter->raster, at, style, ARROWS[painter->look->unicode][way]);
}

void draw_joints(const Painter *painter, Point place) {
    const Spot *spot = painter_spot(painter, place);
    if (spot->aims != 0)
        draw_aim(painter, place, (Direction)lowest_bit(spot->aims));
    for (Direction way = RIGHT; way <= DOWN; way++) {
        const Spot *next = painter_spot(painter, point_beside(place, way));
        if (next == NULL || has_side(spot->joined, way))
            continue;
        if (has_side(spot->leads | spot->linked, way) ||
            has_side(next->leads | next->linked, opposite(way)))
            draw_joint(painter, place, way);
        else if (has_side(spot->parted, way) || has_side(next->parted, opposite(way)))
            draw_parting(painter, place, way);
    }
}
