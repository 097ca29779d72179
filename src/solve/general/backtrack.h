/* Goes from one solution of a region to the next by backtracking. Where that meets only dead ends,
 * it asks the SAT solver, and either leaves the branch or heads straight for the solution found. */
#pragma once

#include "solve/general/backjump.h"
#include "solve/general/component.h"
#include "solve/sat/engine.h"

typedef struct {
    int32_t place;  /* of its literal in the trail */
    int32_t cursor; /* every variable before this one had a value */
    bool last;      /* its opposite is done with, or is not this walk's to try */
    Blame opposite; /* if so: why that has no more solutions */
} Branch;

typedef struct {
    Propagator state; /* holds each solution in turn */
    Control *control;
    /* A small model is searched where it is tightest; a large one in order, with jumps back. */
    bool jumps;
    int32_t patience; /* dead ends in a row before it turns to the SAT solver */
    bool gives_up;    /* at that point instead, as if stopped */
    bool possible;
    int32_t root; /* the length of the trail before any branch */
    LIST(Branch) branches;
    bool alive;  /* the present branch may hold a solution not yet given */
    Blame blame; /* if not: why */
    Tracer tracer;
    int32_t barren; /* no solution has been given under the first so many branches */
    int32_t dead_ends;
    int64_t work;
    Sat *sat;
    Value *guide; /* by literal: the values to try first */
} Walk;

Walk walk_new(const Region *region, Control *control);
void walk_free(Walk *walk);
/* Starts again, on one of 2^depth disjoint slices, which are the same for every walk. */
void walk_enter(Walk *walk, int32_t slice, int32_t depth);
/* OUTCOME_UNSOLVABLE once there are no more. */
Outcome walk_next(Walk *walk);

/* Adds one solution to a census of examples. */
Outcome walk_to_example(const Region *region, Control *control, Census *census);
