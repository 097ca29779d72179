/* M-Queens: cover the board with pieces of one sort, none attacking another. With the fewest, that
 * is a minimum independent dominating set of the attack graph. solver.c says how one is proved. */
#pragma once

#include "kinds/chess/pieces.h"
#include "solve/generate/maker.h"

enum { AMOUNT_PIECE };

extern const Kind QUEENS;
extern const Solver QUEENS_SOLVER;
extern const Teacher QUEENS_TEACHER;

static inline Piece queens_piece(const Puzzle *puzzle) {
    return (Piece)puzzle->amounts[AMOUNT_PIECE];
}

/* Variable i says that the i-th cell that is no wall holds a piece, and constraint i that the cell
 * is covered. The clues come next. */
void queens_build_model(const Puzzle *puzzle, Model *model);

/* As Maker.make: on an empty board with given pieces; and among walls and clues, with none. */
bool make_with_givens(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error);
bool make_with_walls(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error);
