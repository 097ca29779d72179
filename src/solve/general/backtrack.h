/* Goes from one solution of a component to the next by backtracking. Where that meets only dead
 * ends, it asks the SAT solver, and either leaves the branch or heads straight for the solution
 * found. */
#pragma once

#include "solve/budget.h"
#include "solve/component.h"
#include "solve/general/backjump.h"
#include "solve/sat/engine.h"

typedef struct {
    int32_t place;        /* of its literal in the trail */
    int32_t cursor;       /* every variable before this one had a value */
    bool last;            /* its opposite is done with, or is not this search's to try */
    ConflictSet opposite; /* if so: why that has no more solutions */
} ChoicePoint;

typedef struct {
    Propagator state; /* holds each solution in turn */
    Control *control;
    /* A small model is searched where it is tightest; a large one in order, with jumps back. */
    bool jumps;
    int32_t most_dead_ends; /* in a row, before it turns to the SAT solver */
    bool gives_up;          /* at that point instead, as if stopped */
    bool possible;
    int32_t root; /* the length of the trail before any branch */
    LIST(ChoicePoint) branches;
    bool alive;            /* the present branch may hold a solution not yet given */
    ConflictSet conflicts; /* if not: why */
    ConflictTracer tracer;
    int32_t fruitless; /* no solution has been given under the first so many branches */
    int32_t dead_ends;
    Budget budget;
    Sat *sat;
    Value *guide; /* by literal: the values to try first */
} SolutionCursor;

SolutionCursor cursor_new(const Component *component, Control *control);
void cursor_free(SolutionCursor *search);
/* Starts again, on one of 2^depth disjoint slices, which are the same for every search. */
void cursor_enter(SolutionCursor *search, int32_t slice, int32_t depth);
/* OUTCOME_UNSOLVABLE once there are no more. */
Outcome cursor_next(SolutionCursor *search);

/* Adds one solution to a histogram of witnesses. */
Outcome backtrack_to_witness(const Component *component, Control *control, Histogram *histogram);
