/* The general engine, for any kind with a model: settle what is forced, split the rest into
 * independent components, and give each to frontier dynamic programming or, if it is too wide for
 * that, to backtracking. Any position, any goal. Other engines may call on it. */
#pragma once

#include "solve/engine.h"

Answer general_solve(const Puzzle *puzzle, Control *control);
/* Counts the solutions that `fixed_by`, a symmetry of the puzzle, leaves unchanged. `limit` is 0
 * for none. */
void general_count(const Puzzle *puzzle, Transform fixed_by, uint64_t limit, Control *control,
                   Count *count);
/* As Engine.list; it never gives up. */
bool general_list(const SolverJob *job, CountStatus *status);
/* Roughly how many states its DP would pass through; infinite if there is no hope. */
double general_dp_cost(const Puzzle *puzzle, Control *control);
/* Does the DP look like a minute's work at most? Threads and memory have no say in it. */
bool general_is_narrow(const Puzzle *puzzle, Control *control);
