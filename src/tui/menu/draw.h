/* Draws a page of the menu. */
#pragma once

#include "tui/term/canvas.h"

void menu_draw(void *self, Canvas screen);
