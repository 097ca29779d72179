#include "kinds/crowded/crowded.h"

#include "solve/generate.h"
#include "solve/hint.h"
#include "solve/solver.h"

const Solver CROWDED_SOLVER = {0};
const Teacher CROWDED_TEACHER = {0};
const Maker CROWDED_MAKER = {0};
