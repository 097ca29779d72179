/* What the parts of the grid view share. A place is a column and a row of the board. */
#pragma once

#include "tui/view/appearance.h"
#include "tui/view/raster.h"
#include "tui/view/view.h"

typedef struct {
    const Raster *raster; /* of the window, without the labels */
    const Look *look;
    const Scene *scene;
    const GridView *view;
    Point pitch;
    bool ruled;
} Painter;

static inline Style painter_style(const Painter *painter, Paint paint) {
    return painter->look->theme.styles[paint];
}

/* A cell's pixels. */
static inline Rect painter_box(const Painter *painter, Point place) {
    const GridView *view = painter->view;
    const Point size = {2 * painter->pitch.x, 2 * painter->pitch.y};
    return (Rect){view->layout.origin.x + (place.x - view->scroll.x) * size.x,
                  view->layout.origin.y + (place.y - view->scroll.y) * size.y, size.x, size.y};
}

/* The characters at a cell's top left corner, and in its middle. */
static inline Point painter_corner(const Painter *painter, Point place) {
    const Rect box = painter_box(painter, place);
    return (Point){box.x / 2, box.y / 2};
}

static inline Point painter_middle(const Painter *painter, Point place) {
    const Rect box = painter_box(painter, place);
    return (Point){(box.x + painter->pitch.x - 1) / 2, (box.y + painter->pitch.y - 1) / 2};
}

/* NULL for a place that is not in sight. */
static inline const Spot *painter_spot(const Painter *painter, Point place) {
    const GridView *view = painter->view;
    const Rect sight = {view->scroll.x, view->scroll.y, view->layout.shown.x, view->layout.shown.y};
    return rect_holds(sight, place)
               ? &painter->scene->spots[place.y * painter->scene->width + place.x]
               : NULL;
}

/* Four cells meet in one character if both pitches are even, and it can show only two colours. So
 * there, as round stones, the shared column is a gutter, which only like neighbours bridge. */
static inline bool painter_has_gutters(const Painter *painter) {
    return !painter->ruled && painter->pitch.y > 1 &&
           (painter->pitch.x == 4 || painter->scene->has_stones);
}

/* Where no lines part the cells, a chequer does; and in a single row, shades part the stones. */
static inline Appearance painter_appearance(const Painter *painter, Point place) {
    const Spot *spot = painter_spot(painter, place);
    const bool chequered =
        painter->ruled ? painter->scene->chequered : !painter_has_gutters(painter);
    const bool dark = is_stone(spot) ? painter->pitch.y == 1 && spot->order % 2 == 0
                                     : chequered && (place.x + place.y) % 2 == 1;
    return appearance_of(painter->look, painter->scene, spot, dark);
}

static inline bool painter_has_cursor(const Painter *painter, Point place, CursorMode mode) {
    const GridView *view = painter->view;
    return view->mode == mode && view->cursor.x == place.x && view->cursor.y == place.y;
}

/* Visits the cells in sight; with `beyond` 1, the vertices. */
static inline void visit_places(const Painter *painter, int32_t beyond,
                                void (*visit)(const Painter *painter, Point place)) {
    const GridView *view = painter->view;
    for (int32_t y = 0; y < view->layout.shown.y + beyond; y++)
        for (int32_t x = 0; x < view->layout.shown.x + beyond; x++)
            visit(painter, (Point){view->scroll.x + x, view->scroll.y + y});
}

static inline bool has_side(uint8_t sides, Direction side) {
    return (sides >> side & 1) != 0;
}

static inline Point point_beside(Point point, Direction way) {
    return (Point){point.x + (way == RIGHT) - (way == LEFT), point.y + (way == DOWN) - (way == UP)};
}

static inline Rect rect_inset(Rect rect, int32_t x, int32_t y) {
    return (Rect){rect.x + x, rect.y + y, rect.width - 2 * x, rect.height - 2 * y};
}

/* The strip along one side of a rectangle, within it. */
static inline Rect rect_side(Rect rect, Direction side, Point thickness) {
    if (side == LEFT || side == RIGHT)
        return (Rect){rect.x + (side == RIGHT ? rect.width - thickness.x : 0), rect.y, thickness.x,
                      rect.height};
    return (Rect){rect.x, rect.y + (side == DOWN ? rect.height - thickness.y : 0), rect.width,
                  thickness.y};
}

/* Between them, these two draw any scene: one without vertices, and one with them. */
void draw_tiles(const Painter *painter);
void draw_diagonals(const Painter *painter);

/* Says whether a line parts a cell from the one to its RIGHT or DOWN. Either may be NULL. */
typedef bool (*Parting)(const Spot *first, const Spot *second, Direction way);

/* Rules such lines through the characters that hold nothing else. */
void draw_lines(const Painter *painter, Parting parts, Style style);
/* A thick line round the cell under the cursor. */
void draw_ruled_cursor(const Painter *painter);

/* For a board of two rows to a cell or more, whose ground is drawn. */
void draw_stones(const Painter *painter);
/* The joints, and the notes of where there is none. */
void draw_joints(const Painter *painter, Point place);

/* Then the player's piece stands on the ground in its own colour, and a given's cell is its token.
 */
bool piece_has_sprite(const Painter *painter, const Spot *spot);
/* Draws the spot's picture in the middle of its cell; false if it has none, or there is no room. */
bool draw_sprite(const Painter *painter, Point place, Style style);
