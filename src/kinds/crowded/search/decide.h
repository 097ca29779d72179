/* Can a crowd be completed? */
#pragma once

#include "kinds/crowded/search/crowd.h"
#include "solve/solve.h"

typedef struct {
    const SolveOptions *options;
    Control *control;
    /* Give up after so many rounds, each with twice the effort of the last; 0 for never. With a
     * limit it uses neither threads nor SAT, and so ends the same way on every machine. */
    int32_t rounds;
    Statistics statistics; /* added to */
} Query;

/* If solved, `solution` is the caller's to free. */
Outcome decide_crowd(const Crowd *crowd, Query *query, Grid *solution);
/* False if bounds alone show that it cannot. */
bool crowd_passes_bounds(const Crowd *crowd, Control *control);
