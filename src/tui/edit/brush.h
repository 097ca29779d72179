/* Keys and the mouse, on the board and on the palette. */
#pragma once

#include "tui/edit/editor.h"

/* The index into the tray of a symbol of the board's alphabet, or NO_TOOL. */
int32_t editor_tool(const Editor *editor, const Tray *tray, int32_t symbol);
/* Turns the keys to the table of stones, or to the board. */
void editor_choose_stones(Editor *editor, bool on_stones);
void editor_toggle_stones(void *self);
void editor_open_clue(void *self);
/* Until any key but an arrow. */
void editor_start_shifting(void *self);
void editor_use_brush(void *self, int32_t erase);
void editor_next_brush(void *self, int32_t change);
void editor_adjust_supply(void *self, int32_t change);
void editor_move(void *self, Motion motion);
bool editor_intercept(void *self, const UserEvent *event);
