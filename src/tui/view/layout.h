/* Chooses the zoom, and the part of the board that is in sight. */
#pragma once

#include "tui/view/view.h"

/* Sets the view's layout for a picture on the canvas, and scrolls to the cursor. */
void view_lay_out(GridView *view, const Scene *scene, Canvas canvas);

static inline bool layout_scrolls(const ViewLayout *layout, bool sideways) {
    return sideways ? layout->shown.x < layout->cells.x : layout->shown.y < layout->cells.y;
}
/* Brings the cursor within a board of so many cells. */
void view_confine_cursor(GridView *view, Point cells);
