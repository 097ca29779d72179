#pragma once

#include "core/scene.h"

/* The room that labels and clues need on each side of the board. */
enum { SVG_BOARD_MARGIN = 36 };

/* Appends the board with its top left corner at the origin, in cells of SVG_CELL. */
void svg_add_board(const Scene *scene, bool labelled, Text *out);
