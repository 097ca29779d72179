/* Makes halves into stones, and shows what is known of the edges between cells. */
#pragma once

#include "tui/view/painter.h"

/* For a board of two rows to a cell or more, whose ground is drawn. */
void draw_stones(const Painter *painter);
/* The joints, and the notes of where there is none. */
void draw_joints(const Painter *painter, Point place);
