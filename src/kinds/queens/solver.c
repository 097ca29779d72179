#include "kinds/queens/queens.h"

#include "solve/solver.h"

const Solver QUEENS_SOLVER = {0};
