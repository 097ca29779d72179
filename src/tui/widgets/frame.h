/* What the main screens share: a title bar, a board with a panel beside it, and the key line. */
#pragma once

#include "tui/app/app.h"
#include "tui/view/view.h"
#include "tui/widgets/panel.h"

/* The bar: a badge ("Play"), the puzzle's kind, size and title if it is not NULL, and `corner` at
 * the right. Returns the room between the bar and the key line. */
Canvas frame_title(Canvas screen, const char *badge, const Puzzle *puzzle, const char *corner);
/* Draws the board, and returns the panel: beside it, at least PANEL_WIDTH wide; or, in a narrow
 * window, a few lines beneath it. */
Panel frame_board(Canvas body, GridView *view, const Scene *scene);

enum { PANEL_WIDTH = 27 };

/* The bottom line. Add the most useful keys first: those that do not fit are left out. Each can
 * be clicked. */
typedef struct {
    App *app;
    Canvas canvas;
    int32_t x;
    Canvas spill; /* where those that do not fit go, if anywhere */
    int32_t spilled;
} KeyLine;

/* Help and quit are there already, at the right. */
KeyLine frame_keys(App *app, Canvas screen);
/* For a dialog: blank, in place of the screen's own. */
KeyLine frame_dialog_keys(App *app, Canvas screen);
/* Lets keys that do not fit use the foot of a finished panel, if that is free. */
void key_line_spill_into(KeyLine *line, const Panel *panel);
/* `action` is a full name: "play.undo". */
void key_line_add(KeyLine *line, const char *action, const char *label);
/* For keys that belong to no action: "1-5". A click presses `key`, which may be NO_KEY. */
void key_line_add_text(KeyLine *line, const char *keys, Key key, const char *label);

/* Clears a box in the middle of the screen, and returns its inside: this size, or what fits. */
Canvas frame_box(Canvas screen, const char *title, int32_t width, int32_t height);
/* The same, with the rest of the screen faded. */
Canvas frame_dialog(Canvas screen, const char *title, int32_t width, int32_t height);
/* Writes over the lines just above the keys. */
void frame_notice(Canvas screen, Paint paint, const char *text);
