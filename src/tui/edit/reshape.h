/* Changes to the board as a whole: its size, its rows and columns, and where its contents lie. */
#pragma once

#include "tui/edit/editor.h"

void editor_transform(void *self, int32_t transform);
void editor_clear(void *self, int32_t unused);
void editor_ask_size(void *self, int32_t unused);
/* Inserts a row or column at the cursor if `change` is 1, and deletes one if it is -1. */
void editor_ask_line(void *self, int32_t change);
void editor_shift(Editor *editor, Direction direction);
void editor_ask_symmetry(void *self, int32_t unused);
