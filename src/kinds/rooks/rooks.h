/* Rook placement, also called Akari or Light Up. */
#pragma once

#include "core/kind.h"

enum { SYMBOL_ROOK = 'R', ROOKS_LONGEST_SIDE = 256 };

extern const Kind ROOKS;
extern const Solver ROOKS_SOLVER;
extern const Teacher ROOKS_TEACHER;
extern const Maker ROOKS_MAKER;

void rooks_build_model(const Puzzle *puzzle, Model *model);
