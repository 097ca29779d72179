/* The jobs of DOMINOES_SOLVER that have files of their own. */
#pragma once

#include "solve/engine.h"
#include "solve/solver.h"

extern const Engine BEST_THEOREM_ENGINE;
extern const Engine INCLUSION_EXCLUSION_ENGINE;
extern const Engine MULTISET_DP_ENGINE;

#define NEEDS_EMPTY_BOARD "a board without walls or printed pips"

Report dominoes_check(const Puzzle *puzzle);
extern const OwnSearch CHAIN_SEARCH;
