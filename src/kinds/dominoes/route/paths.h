/* Three ways to lengthen the best path known. A path lists squares, from the grid's start if it has
 * one. All leave the grid as they found it. */
#pragma once

#include "kinds/dominoes/route/padded_grid.h"
#include "solve/solve.h"

#include <gmp.h>

/* Grows and reshapes the path until it has `wanted` squares or `work` is spent. With no work it
 * makes one greedy attempt, in linear time. */
void path_by_local_search(PaddedGrid *grid, int32_t wanted, int64_t work, Control *control,
                          IntList *best);

/* Finds the longest path if it has at least `useful` squares, and else proves that it has fewer.
 * False, with nothing proved, if stopped or if a step needs more than `most_states`. */
bool path_by_frontier_dp(const PaddedGrid *grid, int32_t useful, int32_t most_states,
                         Control *control, IntList *best);

/* Finds a path of at least `squares` from the start, or proves that there is none. Gives up, as if
 * stopped, after so many conflicts; and at once if the grid is too large or has no start. */
Outcome path_by_sat(PaddedGrid *grid, int32_t squares, int32_t conflicts, Control *control,
                    IntList *best);

/* Adds to `totals`, by their squares, the paths of a grid without a start; a path and its reverse
 * are one. Only those from `shortest` up are complete. False if stopped, or if it is too wide. */
bool count_paths(const PaddedGrid *grid, int32_t shortest, int32_t longest, Control *control,
                 mpz_t *totals);
