/* Completing a position under any goal. */
#pragma once

#include "kinds/crowded/search/decide.h"

/* As solve_puzzle(). */
Answer crowded_best(const Puzzle *puzzle, Query *query);
