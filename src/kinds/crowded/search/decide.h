/* Can a crowd be completed? */
#pragma once

#include "kinds/crowded/search/crowd.h"
#include "solve/solve.h"

typedef struct {
    const SolveOptions *options;
    Control *control;
    /* Give up after the round of this much effort; 0 for never. With a limit it uses neither
     * threads nor SAT, and so ends the same way on every machine. */
    int64_t patience;
    uint64_t seed;         /* picks among the solutions */
    Statistics statistics; /* added to */
} Query;

/* If solved, `solution` is the caller's to free. */
Outcome decide_crowd(const Crowd *crowd, Query *query, Grid *solution);
/* False if bounds alone show that it cannot. */
bool crowd_passes_bounds(const Crowd *crowd, Control *control);
