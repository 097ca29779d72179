/* The Crowded Chessboard: five armies share one board, and none attacks its own. */
#pragma once

#include "core/kind.h"
#include "kinds/chess/pieces.h"

/* A puzzle's `amounts` are indexed by Piece. This one stands for `max`: the goal decides. */
enum { BY_GOAL = -1 };

extern const Kind CROWDED;
extern const Solver CROWDED_SOLVER;
extern const Teacher CROWDED_TEACHER;
extern const Maker CROWDED_MAKER;

/* The piece whose count is `max`, or NO_PIECE. */
Piece crowded_goal_piece(const Puzzle *puzzle);
/* How many every solution has; BY_GOAL if only the goal's optimum, or nothing, says. */
int32_t crowded_wanted(const Puzzle *puzzle, Piece piece);
/* A square holds 2n-2 bishops at most, and then all stand on its rim. */
bool crowded_bishops_line_rim(const Grid *cells, int32_t bishops);

void crowded_build_model(const Puzzle *puzzle, Model *model);
