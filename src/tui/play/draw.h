/* Draws the play screen: the board with all that is lit on it, the sidebar and the keys. */
#pragma once

#include "tui/term/canvas.h"

void play_draw(void *self, Canvas screen);
