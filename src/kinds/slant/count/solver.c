#include "solve/solver.h"
#include "kinds/slant/slant.h"

const Solver SLANT_SOLVER = {0};
