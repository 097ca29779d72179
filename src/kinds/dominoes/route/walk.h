/* A path through the yard, as it is being grown. */
#pragma once

#include "core/random.h"
#include "kinds/dominoes/route/yard.h"
#include "solve/control.h"

typedef struct {
    Yard *yard; /* the path's squares are closed in it */
    Control *control;
    int32_t wanted;
    IntList path;
    int32_t *rank;     /* of a square in the path, from 1 */
    int32_t *distance; /* of a square from the target, plus 1 */
    Random random;
    bool shuffled; /* ties are broken at random, and not by going straight on */
    int64_t looks; /* how many more squares may be flooded to tell rooms from pockets */
    int64_t spent;
    int64_t checked;
    bool stopped;
} Walk;

static inline int32_t walk_head(const Walk *walk) {
    return walk->path.at[walk->path.count - 1];
}

/* False once the Control has stopped the walk. */
bool walk_spend(Walk *walk, int64_t work);
void walk_advance(Walk *walk, int32_t square);
void walk_retreat_to(Walk *walk, int32_t length);
/* Goes on greedily, until the path is stuck or long enough. */
void walk_grow(Walk *walk);
/* Bends the path through every pair of open squares that lies alongside it. */
void walk_widen(Walk *walk);
