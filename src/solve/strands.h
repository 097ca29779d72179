/* The rule against loops, for cells that each hold one of two diagonals, in a form that suits
 * the frontier DP.
 *
 * On either side of a diagonal runs a strand, from the middle of one side of the cell to the middle
 * of the next. The diagonals form a loop exactly when some strand does: the one just inside it. So
 * all that matters of the cells behind the DP is which loose ends they connect. */
#pragma once

#include "solve/model.h"

/* A port is PORTS * variable + the Direction of a side. An array of wires gives, for each port, the
 * port that its strand meets next outside the cell, or NO_PORT if it leaves the board. */
enum { PORTS = DIRECTION_COUNT, NO_PORT = -1 };

/* The other end of a strand within its cell. A true variable is a falling diagonal. */
static inline int32_t port_across(int32_t port, bool falling) {
    return falling ? port ^ 3 : port ^ 1;
}
