/* Completing a position under any goal. */
#pragma once

#include "kinds/crowded/engines/portfolio.h"

/* As solve_puzzle(). */
Answer crowded_best(const Puzzle *puzzle, CrowdQuery *query);
