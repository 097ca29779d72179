/* The parts of DOMINOES that have files of their own. */
#pragma once

#include "solve/engine.h"
#include "solve/solver.h"

extern const Solver DOMINOES_SOLVER;
extern const Teacher DOMINOES_TEACHER;
extern const Maker DOMINOES_MAKER;

extern const Engine BEST_THEOREM_ENGINE;
extern const Engine INCLUSION_EXCLUSION_ENGINE;
extern const Engine MULTISET_DP_ENGINE;
extern const Engine PATHS_TIMES_TRAILS_ENGINE;

#define NEEDS_EMPTY_BOARD "a board without walls or printed pips"

Report dominoes_check(const Puzzle *puzzle);
extern const OwnSearch CHAIN_SEARCH;
