/* What the methods of decide_crowd() share. */
#pragma once

#include "kinds/crowded/search/catalogue.h"
#include "kinds/crowded/search/decide.h"
#include "solve/sat.h"

/* One thread's own. */
typedef struct {
    Deployment deployment;
    Random random;
    int64_t dives;
    Sat *whole; /* or NULL, before it is needed */
    int64_t conflicts;
} Hands;

typedef struct {
    Crowd crowd;
    const Query *query;
    Control control; /* cancelled once the question is settled */
    Symmetries symmetries;
    int64_t unit;    /* the effort of one dive that never turns back */
    int64_t effort;  /* for each thread, in the turn of the method that is running */
    int32_t threads; /* in this round */
    Hands *hands;
    ShapeList likely;
    Catalogue *catalogue;

    _Atomic int64_t next_task;
    pthread_mutex_t lock; /* for the rest */
    int64_t first_open_task;
    bool cases_ended;
    Outcome outcome;
    Grid solution;
} Decision;

/* Takes over the solution, which is zeroed unless solved. */
void decision_settle(Decision *decision, Outcome outcome, Grid *solution);
/* Runs a solver from crowd_to_sat() for the turn's effort at most. */
Outcome decision_run_sat(const Decision *decision, Hands *hands, Sat *sat, Grid *solution);
/* One turn of going through the catalogue's shapes, and the queens' placements within each. */
void decision_try_cases(Decision *decision);
