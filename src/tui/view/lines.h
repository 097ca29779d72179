/* Lines between the cells, where cells share the characters at their edges. */
#pragma once

#include "tui/view/painter.h"

/* Says whether a line parts a cell from the one to its RIGHT or DOWN. Either may be NULL. */
typedef bool (*Parting)(const Spot *first, const Spot *second, Direction way);

/* Rules such lines through the characters that hold nothing else. */
void draw_lines(const Painter *painter, Parting parts, Style style);
/* A thick line round the cell under the cursor. */
void draw_ruled_cursor(const Painter *painter);
