/* The engine for the fewest or the most pieces on boards that are too wide for the DP: branch and
 * bound, with bounds from linear programming. linear/certificate.h says why they are proofs. */
#pragma once

#include "solve/engine.h"

extern const Engine BRANCH_AND_BOUND_ENGINE;
