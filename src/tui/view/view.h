/* The grid view: draws any scene, and knows no kind. */
#pragma once

#include "core/scene.h"
#include "tui/app/action.h"
#include "tui/term/canvas.h"

typedef enum { CURSOR_ON_CELLS, CURSOR_ON_VERTICES, CURSOR_HIDDEN } CursorMode;

/* Where the latest picture put things. */
typedef struct {
    Point cells;  /* how many the board has */
    Point shown;  /* how many of them are in sight */
    Point pitch;  /* columns and rows from one cell to the next */
    Point origin; /* the first cell's corner in the window, in half characters */
    bool ruled;   /* there are lines between the cells */
    int32_t zoom; /* the level drawn */
    Rect window;  /* on the whole screen, without the labels */
} ViewLayout;

/* Zeroed, it has its cursor on the first cell, and is as large as fits. */
typedef struct {
    CursorMode mode;
    Point cursor;       /* column and row; kept in sight, and within the board, even when hidden */
    int32_t zoom;       /* from 1; 0 to fit the window */
    Point scroll;       /* the first column and row shown */
    bool scrolled_away; /* scrolled away from the cursor, by the wheel */
    bool bare;          /* no labels: a preview */
    ViewLayout layout;
} GridView;

/* How a board would be drawn on a canvas. */
typedef struct {
    Point size; /* the columns and rows it would fill */
    Point pitch;
    bool whole; /* it need not scroll */
} ViewFit;

ViewFit view_fit(const GridView *view, const Scene *scene, Canvas canvas);
void view_draw(GridView *view, const Scene *scene, Canvas canvas);

/* `cells` is any grid of the puzzle's size in cells. */
/* Moves the cursor or zooms; with a hidden cursor, scrolls. */
void view_move(GridView *view, const Grid *cells, Motion motion);
/* The cell under the cursor; or the vertex, with CURSOR_ON_VERTICES. */
Site view_cursor(const GridView *view, const Grid *cells);
/* Moves the cursor to a cell or a vertex, and so scrolls there. */
void view_go_to(GridView *view, const Grid *cells, Site site);
/* The cell (or vertex, likewise) at a point of the screen; NO_SITE if there is none. */
Site view_site_at(const GridView *view, const Grid *cells, Point point);
/* Scrolls if the event is the wheel's, and says whether it was. */
bool view_wheel(GridView *view, const UserEvent *event);

/* One spot as a single character, for lists beside the board; returns the column after it. */
int32_t view_draw_sample(Canvas canvas, int32_t x, int32_t y, Spot spot);
