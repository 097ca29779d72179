/* The methods for M-Queens, and which one runs when. */
#pragma once

#include "kinds/queens/engines/tree.h"

extern const Solver QUEENS_SOLVER;

/* The fastest tree for completions that add so many pieces. */
TreeWalk fastest_walk(const Bitboard *board, PieceRange adding);
