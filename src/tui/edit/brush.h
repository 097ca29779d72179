/* Keys and the mouse, on the board and on the palette. */
#pragma once

#include "tui/edit/editor.h"

/* The index into the tray of what a brush stands for, or NO_TOOL. */
int32_t editor_tool(const Editor *editor, const Tray *tray, int32_t brush);
void editor_use_brush(void *self, int32_t erase);
void editor_next_brush(void *self, int32_t change);
void editor_adjust_supply(void *self, int32_t change);
void editor_move(void *self, Motion motion);
bool editor_intercept(void *self, const UserEvent *event);
