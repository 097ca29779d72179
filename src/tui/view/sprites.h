/* Pictures of the figures, for the largest cells. */
#pragma once

#include "tui/view/painter.h"

/* Draws the spot's picture in the middle of its cell; false if it has none, or there is no room. */
bool draw_sprite(const Painter *painter, Point place, Style style);
