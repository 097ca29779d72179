/* The bottom line. */
#pragma once

#include "tui/app/app.h"
#include "tui/widgets/panel.h"

/* Add the most useful keys first: those that do not fit are left out. Each can
 * be clicked. */
typedef struct {
    App *app;
    Canvas canvas;
    int32_t x;
    Canvas spill; /* where those that do not fit go, if anywhere */
    int32_t spilled;
} KeyLine;

/* Help and quit are there already, at the right. */
KeyLine key_line_new(App *app, Canvas screen);
/* For a dialog: blank, in place of the screen's own. */
KeyLine key_line_blank(App *app, Canvas screen);
/* Lets keys that do not fit use the foot of a finished panel, if that is free. */
void key_line_spill_into(KeyLine *line, const Panel *panel);
/* `action` is a full name: "play.undo". */
void key_line_add(KeyLine *line, const char *action, const char *label);
void key_line_add_key(KeyLine *line, Key key, const char *label);
/* For several keys, which cannot be clicked: "1-5". */
void key_line_add_text(KeyLine *line, const char *keys, const char *label);

/* The whole line of a simple dialog: what Enter does, or NULL, and what going back does. */
void key_line_for_dialog(App *app, Canvas screen, const char *enter, const char *back);
