/* Rook placement, also called Akari or Light Up. */
#pragma once

#include "core/kind.h"
#include "kinds/chess/segments.h"
#include "kinds/symbols.h"

extern const Kind ROOKS;
extern const Solver ROOKS_SOLVER;
extern const Teacher ROOKS_TEACHER;
extern const Maker ROOKS_MAKER;

void rooks_build_model(const Puzzle *puzzle, Model *model);
