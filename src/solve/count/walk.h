/* Goes from one solution of a region to the next by backtracking. Where that meets only dead ends,
 * it asks the SAT solver, and either leaves the branch or heads straight for the solution found. */
#pragma once

#include "solve/count/region.h"
#include "solve/propagator.h"
#include "solve/sat/engine.h"

typedef struct {
    int32_t place;  /* of its literal in the trail */
    int32_t cursor; /* every variable before this one had a value */
    bool last;      /* its opposite is done with, or is not this walk's to try */
} Branch;

typedef struct {
    Propagator state; /* holds each solution in turn */
    Control *control;
    bool possible;
    int32_t root; /* the length of the trail before any branch */
    LIST(Branch) branches;
    bool alive;     /* the present branch may hold a solution not yet given */
    int32_t barren; /* no solution has been given under the first so many branches */
    int32_t dead_ends;
    int64_t work;
    Sat *sat;
    Value *guide; /* the SAT solver's latest solution, or NULL */
} Walk;

Walk walk_new(const Region *region, Control *control);
void walk_free(Walk *walk);
/* Starts again, on one of 2^depth disjoint slices, which are the same for every walk. */
void walk_enter(Walk *walk, int32_t slice, int32_t depth);
/* OUTCOME_UNSOLVABLE once there are no more. */
Outcome walk_next(Walk *walk);

/* Adds one solution to a census of examples. */
Outcome walk_to_example(const Region *region, Control *control, Census *census);
