#include "solve/solver.h"
#include "kinds/rooks/rooks.h"

const Solver ROOKS_SOLVER = {0};
