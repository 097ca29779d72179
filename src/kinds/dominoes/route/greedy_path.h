/* A path through the grid, as it is being grown. */
#pragma once

#include "core/random.h"
#include "kinds/dominoes/route/padded_grid.h"
#include "solve/budget.h"

typedef struct {
    PaddedGrid *grid; /* the path's squares are closed in it */
    int32_t wanted;
    IntList path;
    int32_t *rank;     /* of a square in the path, from 1 */
    int32_t *distance; /* of a square from the target, plus 1 */
    Random random;
    bool shuffled; /* ties are broken at random, and not by going straight on */
    int64_t looks; /* how many more squares may be flooded to tell rooms from pockets */
    Budget budget; /* a tick is one square looked at */
} GreedyPath;

static inline int32_t greedy_head(const GreedyPath *greedy) {
    return greedy->path.at[greedy->path.count - 1];
}

/* False once the Control has stopped the search. */
static inline bool greedy_spend(GreedyPath *greedy, int64_t ticks) {
    return budget_spend(&greedy->budget, ticks);
}

void greedy_advance(GreedyPath *greedy, int32_t square);
void greedy_retreat_to(GreedyPath *greedy, int32_t length);
/* Goes on greedily, until the path is stuck or long enough. */
void greedy_grow(GreedyPath *greedy);
/* Bends the path through every pair of open squares that lies alongside it. */
void greedy_widen(GreedyPath *greedy);
