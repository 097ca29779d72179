/* Ways to lengthen the best path known. A path lists squares, from the grid's start if it has
 * one. All leave the grid as they found it. */
#pragma once

#include "kinds/dominoes/route/padded_grid.h"
#include "solve/solve.h"

/* Grows and reshapes the path until it has `wanted` squares or `ticks` are spent. With none it
 * makes one greedy attempt, in linear time. */
void path_by_local_search(PaddedGrid *grid, int32_t wanted, int64_t ticks, Control *control,
                          IntList *best);

/* Finds the longest path if it has at least `useful` squares, and else proves that it has fewer.
 * False, with nothing proved, if stopped or if a step needs more than `most_states`. */
bool path_by_frontier_dp(const PaddedGrid *grid, int32_t useful, int32_t most_states,
                         Control *control, IntList *best);

/* Finds a path of at least `squares` from the start, or proves that there is none. Gives up, as if
 * stopped, after so many conflicts; and at once if the grid is too large or has no start. */
Outcome path_by_sat(PaddedGrid *grid, int32_t squares, int32_t conflicts, Control *control,
                    IntList *best);

/* In squares, and even: only whole stones count. */
typedef struct {
    int32_t useful; /* a shorter path is of no use */
    int32_t enough;
    int32_t most_states;
} PathRange;

/* These two are for a grid without a start. Each returns a bound on the squares of a path, which is
 * INT32_MAX if it proved none. The first adds `bonuses`, by square, at the path's two ends; the
 * second wants a first square in `best`. */
int32_t path_by_bounded_dp(const PaddedGrid *grid, const int32_t *bonuses, PathRange range,
                           Control *control, IntList *best);
int32_t path_through_main_block(PaddedGrid *grid, PathRange range, Control *control, IntList *best);
