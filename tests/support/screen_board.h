/* Finding the board's cells on the screen, at whatever size they are drawn. */
#pragma once

#include <stdint.h>

typedef struct {
    int32_t x;
    int32_t y;
} ScreenPoint;

/* The middle of a cell, by its labels: "c4". It must be in sight, in one of the columns a to z. */
ScreenPoint screen_cell(const char *name);
void screen_click_cell(int32_t button, const char *name);
void screen_drag_cells(int32_t button, const char *from, const char *to);
