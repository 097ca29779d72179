/* Changes to the board as a whole: its size, its rows and columns, and where its contents lie. */
#pragma once

#include "tui/edit/editor.h"

void editor_transform(void *self, int32_t transform);
void editor_clear(void *self);
void editor_ask_size(void *self);
/* A row or column, at the cursor. */
void editor_ask_to_insert(void *self);
void editor_ask_to_delete(void *self);
void editor_shift(Editor *editor, Direction way);
void editor_ask_symmetry(void *self);
