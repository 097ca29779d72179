/* A reduction of bishops to rooks: turned by 45 degrees, each colour of the board is a diamond
 * among walls, and its diagonals are rows and columns. The fewest on 12x9 are then counted in
 * 0.03 s, against over 1.9 s. */
#pragma once

#include "solve/engine.h"

/* For bishops on a board without walls. */
bool solve_bishops_as_rooks(const SolverJob *job, Answer *answer);
bool count_bishops_as_rooks(const SolverJob *job, Count *count);
