/* Decides whether a crowd can be completed, by a portfolio of methods; and so solves a puzzle. */
#pragma once

#include "kinds/crowded/engines/crowd.h"
#include "solve/solve.h"

typedef enum { BY_RESTARTS = 1, BY_CUBES = 2, BY_SAT = 4 } CrowdMethod;

typedef struct {
    Control *control;
    int64_t limit; /* give up after the round of this many looks; 0 for never */
    /* Uses neither threads nor SAT, and so ends the same way on every machine. Seeded puzzles
     * depend on how: no change to the work done under this flag is safe. It needs a limit. */
    bool repeatable;
    uint8_t left_out; /* CrowdMethod bits */
    uint64_t seed;    /* picks among the solutions */
    SolveOptions options;
    Statistics statistics; /* added to */
} CrowdQuery;

/* If solved, `solution` is the caller's to free. It may be NULL. */
Outcome decide_crowd(const Crowd *crowd, CrowdQuery *query, Grid *solution);
/* False if bounds alone show that it cannot. */
bool crowd_passes_bounds(const Crowd *crowd, Control *control);
/* As solve_puzzle(). */
Answer crowded_best(const Puzzle *puzzle, CrowdQuery *query);
