/* Scenes with vertices. The diagonal glyphs are too steep for a square cell, so where there are
 * block elements, the lines are made of those. */
#pragma once

#include "tui/view/painter.h"

void draw_diagonals(const Painter *painter);
