/* What the main screens share: a title bar, and a board with a panel beside it. */
#pragma once

#include "core/puzzle.h"
#include "tui/view/view.h"
#include "tui/widgets/panel.h"

/* The bar: a badge ("Play"), the puzzle's kind, size and title if it is not NULL, and `corner` at
 * the right. Returns the room between the bar and the key line. */
Canvas frame_title(Canvas screen, const char *badge, const Puzzle *puzzle, const char *corner);
/* Draws the board, and returns the panel: beside it, at least PANEL_WIDTH wide; or, in a narrow
 * window, a few lines beneath it. */
Panel frame_board(Canvas body, GridView *view, const Scene *scene);

enum { PANEL_WIDTH = 27 };

/* Writes over the lines just above the keys. */
void frame_notice(Canvas screen, Paint paint, const char *text);
