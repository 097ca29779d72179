/* What the search knows besides the position: domains, conflict weights and the bound. A Knowledge
 * is kept only for an observer, and has no effect on the search. */
#pragma once

#include "solve/hint/pattern.h"
#include "solve/search/run.h"

typedef struct {
    SearchRun *run;
    const View *view;
    Grid domains;       /* as the observer has them */
    Grid heat;          /* likewise; one row, by site */
    int64_t *conflicts; /* by site */
} Knowledge;

/* Asks Solver.prunes, if implied constraints are in use. With a `why`, appends the argument to it
 * and the evidence to `evidence`. */
bool kind_refutes(const View *view, int32_t fewest, int32_t most, Text *why, SiteList *evidence);

Knowledge knowledge_new(SearchRun *run, const View *view);
void knowledge_free(Knowledge *knowledge);

/* Each adds to the run's next event. */
/* The pieces that a cell can still take under `values`, which are indexed by literal. */
void show_domain(Knowledge *knowledge, const Value *values, int32_t cell);
/* One more conflict in this constraint. */
void show_conflict(Knowledge *knowledge, const Constraint *constraint);
/* Brings the bound and its evidence up to date for an optimising goal. True if it is now one that
 * the kind argues for, with the argument in the sentence. */
bool show_bound(Knowledge *knowledge);
