/* The layout that screens share: a title bar, a board with a panel beside it, and the box that a
 * dialog stands in. */
#pragma once

#include "core/puzzle.h"
#include "tui/term/canvas.h"
#include "tui/view/view.h"
#include "tui/widgets/panel.h"

/* The bar: a badge ("Play"), the puzzle's kind, size and title if it is not NULL, and `corner` at
 * the right. Returns the room between the bar and the key line. */
Canvas frame_title(Canvas screen, const char *badge, const Puzzle *puzzle, const char *corner);
/* Draws the board, and returns the panel: beside it, PANEL_WIDTH wide unless a little less
 * makes room for larger cells; or beneath it, in a narrow or a tall window. */
Panel frame_board(Canvas body, GridView *view, const Scene *scene);

/* Would `body` save the board, beside its panel, from the scrolling or the smallest cells that
 * `less` would bring? */
bool frame_gains_by(Canvas body, Canvas less, const GridView *view, const Scene *scene);

enum { PANEL_WIDTH = 27 };

/* Writes over the lines just above the keys. */
void frame_notice(Canvas screen, Paint paint, const char *text);

/* Clears a box in the middle of the screen, and returns its inside: this size, or what fits. */
Canvas box_draw(Canvas screen, const char *title, int32_t width, int32_t height);
/* The same, with the rest of the screen faded. */
Canvas box_draw_over_faded(Canvas screen, const char *title, int32_t width, int32_t height);
