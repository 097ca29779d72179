/* What to try next. A constraint that still lacks something is a choice among its open literals,
 * and its domain is how many of them may fail before it does, plus one. */
#pragma once

#include "solve/propagator.h"
#include "solve/solve.h"

enum { NO_CONSTRAINT = -1 };

/* Everything before these is settled, here and in every branch below. */
typedef struct {
    int32_t variable;
    int32_t constraint;
} ScanStart;

typedef struct {
    Literal literal;    /* NO_LITERAL once every variable is decided */
    int32_t constraint; /* the one it helps to meet, or NO_CONSTRAINT */
} Branch;

typedef struct {
    Heuristic heuristic;
    Goal goal;
    int32_t constraints; /* how many of the model's it may branch on */
    int64_t *conflicts;  /* by constraint */
} Brancher;

Brancher brancher_new(const Model *model, Heuristic heuristic, Goal goal);
void brancher_free(Brancher *brancher);
/* Takes any index, and counts only those of constraints that it may branch on. */
void brancher_blame(Brancher *brancher, int32_t constraint);
Branch brancher_choose(const Brancher *brancher, const Propagator *state, ScanStart *start);
