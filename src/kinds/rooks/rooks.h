/* Rook placement, also called Akari or Light Up. */
#pragma once

#include "core/kind.h"

enum { SYMBOL_ROOK = 'R', ROOKS_LONGEST_SIDE = 256 };

extern const Kind ROOKS;
extern const Solver ROOKS_SOLVER;
extern const Teacher ROOKS_TEACHER;
extern const Maker ROOKS_MAKER;

void rooks_build_model(const Puzzle *puzzle, Model *model);
/* The same rules in four literals a cell. Each segment has a helper variable, "it holds no rook",
 * and no two segments that cross may both be empty. */
void rooks_build_lean_model(const Puzzle *puzzle, Model *model);
