/* Pictures of the figures, for the larger cells. */
#pragma once

#include "tui/view/painter.h"

/* Then the player's piece stands on the ground in its own colour, and a given's cell is its token.
 */
bool piece_has_sprite(const Painter *painter, const Spot *spot);
/* Draws the spot's picture in the middle of its cell; false if it has none, or there is no room. */
bool draw_sprite(const Painter *painter, Point place, Style style);
