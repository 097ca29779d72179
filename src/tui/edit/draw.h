/* The edit screen's picture. */
#pragma once

#include "tui/edit/editor.h"

void editor_draw(void *self, Canvas screen);

/* Marks each symbol, piece or stone as the item of its index. */
void editor_draw_palette(const Editor *editor, Panel *panel);

/* The solver's answer, and what can be done about it. */
void editor_draw_verdict(const Editor *editor, Panel *panel);
/* A panel's row that a click turns into the action, with that action's key before its label.
 * `value` is NULL for a command. */
void editor_draw_row(const Editor *editor, Panel *panel, const char *action, const char *label,
                     const char *value);
