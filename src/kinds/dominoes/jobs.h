/* The jobs of DOMINOES_SOLVER that have files of their own. */
#pragma once

#include "solve/solver.h"

Report dominoes_check(const Puzzle *puzzle);
bool dominoes_count(const Puzzle *puzzle, const CountOptions *options, Control *control,
                    Count *count);
Answer dominoes_search(const Puzzle *puzzle, const SolveOptions *options, const Observer *observer,
                       Control *control);
