/* M-Queens: cover the board with pieces of one sort, none attacking another. */
#pragma once

#include "core/kind.h"
#include "kinds/chess/pieces.h"

enum { QUEENS_LONGEST_SIDE = 64 };

extern const Kind QUEENS;
extern const Solver QUEENS_SOLVER;
extern const Teacher QUEENS_TEACHER;
extern const Maker QUEENS_MAKER;

Piece queens_piece(const Puzzle *puzzle);
/* Variable i says that cell i holds a piece, and constraint i that the cell is covered. */
void queens_build_model(const Puzzle *puzzle, Model *model);
