/* Scenes without vertices. With 256 colours the cells are tiles in a chequer; with fewer, or in
 * ASCII, lines are ruled between them. A cell of one row has no room for either lines or outlines.
 */
#pragma once

#include "tui/view/painter.h"

void draw_tiles(const Painter *painter);
