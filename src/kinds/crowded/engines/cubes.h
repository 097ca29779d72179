/* Cube and conquer, and the state that it shares with the rest of the portfolio. A cube is a knight
 * set with every queen placed. Queens that keep off the set are what SAT is worst at, and the
 * moment bound leaves them few ways; the rest of a cube is easy. */
#pragma once

#include "kinds/crowded/engines/portfolio.h"
#include "kinds/crowded/engines/set_enumeration.h"
#include "solve/parallel.h"
#include "solve/sat.h"

typedef struct {
    CrowdBacktracker backtracker;
    Random random;
    int64_t restarts;
    Sat *whole; /* for the whole crowd; or NULL, before it is needed */
    int64_t conflicts;
} DecisionWorker;

typedef struct {
    Crowd crowd;
    CrowdQuery *query;
    Control control; /* cancelled once the question is settled */
    Symmetries symmetries;
    int64_t descent;    /* the looks of one search that never turns back */
    int64_t looks;      /* for each thread, in the turn of the method that is running */
    int32_t threads;    /* in this round */
    bool favours_cubes; /* else SAT gets the most work */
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
void decision_settle(Decision *decision, Outcome outcome, Grid solution);
/* These two search what a backtracker still lacks, and settle the decision if they find a solution:
 * for so many looks, or by a solver from crowd_to_sat() for the turn's looks. */
Outcome decision_backtrack(Decision *decision, CrowdBacktracker *backtracker, int64_t looks);
Outcome decision_run_sat(Decision *decision, DecisionWorker *worker, Sat *sat);

/* The `keeps` of a SetFilter whose context is a Decision. Most sets are settled by a short search,
 * so a solution need not wait for the enumeration to end. */
bool set_needs_cubes(void *decision, CrowdBacktracker *backtracker, const KnightSet *set);
/* One turn, which goes on where the last left off; after a change to the bounds, set the queue back
 * to the start. The enumeration is complete. */
void conquer_cubes(Decision *decision);
