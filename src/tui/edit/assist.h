/* The solver changes the design: it makes it unique, fills in its numbers, or removes clues. */
#pragma once

#include "tui/edit/editor.h"

void editor_make_unique(void *self);
void editor_spare_clues(void *self);
void editor_fill(void *self);
void editor_ask_level(void *self);
/* Would editor_fill() choose other numbers for those that it has just chosen? */
bool editor_is_filled(const Editor *editor);
