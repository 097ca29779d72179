/* What the parts of the grid view share. A place is a column and a row of the board. */
#pragma once

#include "tui/view/view.h"

typedef struct {
    Canvas canvas;   /* the window, without the labels */
    Canvas surround; /* all that the view was given */
    const Scene *scene;
    const GridView *view;
    Point pitch;
    bool tiled; /* colours part the cells, not lines */
} Painter;

/* The point of the canvas at a place's top left corner. */
static inline Point painter_corner(const Painter *painter, Point place) {
    const Point first = painter->view->scroll;
    return (Point){(place.x - first.x) * painter->pitch.x, (place.y - first.y) * painter->pitch.y};
}

static inline Point painter_middle(const Painter *painter, Point place) {
    const Point corner = painter_corner(painter, place);
    return (Point){corner.x + painter->pitch.x / 2, corner.y + painter->pitch.y / 2};
}

/* NULL off the board. */
static inline const Spot *painter_cell(const Painter *painter, Point place) {
    const Scene *scene = painter->scene;
    const bool inside =
        place.x >= 0 && place.x < scene->width && place.y >= 0 && place.y < scene->height;
    return inside ? &scene->spots[place.y * scene->width + place.x] : NULL;
}

static inline bool painter_has_cursor(const Painter *painter, Point place, CursorMode mode) {
    const GridView *view = painter->view;
    return view->mode == mode && view->cursor.x == place.x && view->cursor.y == place.y;
}

static inline bool has_role(const Spot *spot, Role role) {
    return (spot->roles & role) != 0;
}

/* Visits the cells in sight; with `beyond` 1, the vertices. */
static inline void visit_places(const Painter *painter, int32_t beyond,
                                void (*visit)(const Painter *painter, Point place)) {
    const GridView *view = painter->view;
    for (int32_t y = 0; y < view->layout.shown.y + beyond; y++)
        for (int32_t x = 0; x < view->layout.shown.x + beyond; x++)
            visit(painter, (Point){view->scroll.x + x, view->scroll.y + y});
}

static inline bool is_piece(const Spot *spot) {
    return spot->figure >= FIGURE_QUEEN && spot->figure <= FIGURE_KING;
}

static inline Direction first_direction(uint8_t bits) {
    return (Direction)__builtin_ctz(bits);
}

/* The colour that fills a cell: a Colour, or the terminal's own ink. */
typedef int32_t Fill;
enum { FILLED_WITH_INK = -1 };

/* tiles.c: colours and signs */
Fill fill_of(Style style);
Style on_fill(Style ink, Fill fill);
Style figure_style(Canvas canvas, const Spot *spot);
/* Zeroed off the board. */
Style cell_style(const Painter *painter, Point place);
Style with_highlights(Canvas canvas, Style style, const Spot *spot);
Style with_cursor(Canvas canvas, Style style);
/* Two characters to stand left and right of a figure, where colour does not tell its role; or NULL.
 */
const char *role_signs(Canvas canvas, const Spot *spot);

/* lattice.c: the lines and edges between cells */
void draw_lattice(const Painter *painter);
/* `arms` has the bit 1 << Direction for each way that a line leaves the character. */
const char *line_glyph(const Look *look, int32_t arms, bool thick);
/* What lies between the insides, for a cell. */
Fill ground_of(const Painter *painter, Point place);
/* `bits` are the quarters that get `front`: 1 top left, 2 top right, 4 and 8 below them. */
enum { UPPER_HALF = 3, LEFT_HALF = 5, RIGHT_HALF = 10 };
void draw_quarters(Canvas canvas, Point at, int32_t bits, Fill front, Fill back);

/* cursor.c */
void draw_cursor(const Painter *painter);

/* figures.c: what is in a cell */
void draw_cell(const Painter *painter, Point place);

/* stones.c */
void draw_stone(const Painter *painter, Point place);
void draw_chain_link(const Painter *painter, Point place);

/* diagonals.c: scenes with vertices */
void draw_diagonals(const Painter *painter);
