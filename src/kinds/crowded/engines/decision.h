/* Can a crowd be completed? What the methods of the portfolio share while they work on that. */
#pragma once

#include "kinds/crowded/engines/set_enumeration.h"
#include "solve/parallel.h"
#include "solve/sat.h"

typedef enum { BY_RESTARTS = 1, BY_CUBES = 2, BY_SAT = 4 } CrowdMethod;

typedef struct {
    const SolveOptions *options;
    Control *control;
    int64_t limit; /* give up after the round of this many looks; 0 for never */
    /* Uses neither threads nor SAT, and so ends the same way on every machine. Seeded puzzles
     * depend on how: no change to the work done under this flag is safe. It needs a limit. */
    bool repeatable;
    uint8_t left_out;      /* CrowdMethod bits */
    uint64_t seed;         /* picks among the solutions */
    Statistics statistics; /* added to */
} CrowdQuery;

typedef struct {
    CrowdBacktracker backtracker;
    Random random;
    int64_t restarts;
    Sat *whole; /* for the whole crowd; or NULL, before it is needed */
    int64_t conflicts;
} DecisionWorker;

typedef struct {
    Crowd crowd;
    const CrowdQuery *query;
    Control control; /* cancelled once the question is settled */
    Symmetries symmetries;
    int64_t descent; /* the looks of one search that never turns back */
    int64_t looks;   /* for each thread, in the turn of the method that is running */
    int32_t threads; /* in this round */
    DecisionWorker *workers;
    KnightSets likely;
    ColourBounds bounds;
    SetEnumeration *enumeration;
    TaskQueue cubes;

    pthread_mutex_t lock; /* for the rest */
    Outcome outcome;
    Grid solution;
} Decision;

/* Takes over the solution, which is zeroed unless solved. */
void decision_settle(Decision *decision, Outcome outcome, Grid *solution);
/* Runs a solver from crowd_to_sat() for the turn's looks at most. */
Outcome decision_run_sat(const Decision *decision, DecisionWorker *worker, Sat *sat,
                         Grid *solution);
