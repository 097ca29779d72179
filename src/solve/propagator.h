/* A partial assignment to a model's variables, which draws the consequences of each constraint on
 * its own, remembers why, and can be taken back. */
#pragma once

#include "solve/loops.h"
#include "solve/union_find.h"

/* Why a literal holds, or what failed: a constraint's index, or one of these. */
enum { REASON_CHOSEN = -1, REASON_LOOP = -2 };

/* A consequence that was noticed but not drawn. It may have been settled otherwise since. */
typedef struct {
    int32_t reason;  /* a constraint that decides the rest of its literals, or REASON_LOOP */
    Literal literal; /* for REASON_LOOP: what must hold */
} Inference;

typedef struct {
    const Model *model;
    bool uses_implied;
    bool defers;             /* draws only the obvious consequences, and lists the others */
    LIST(Inference) pending; /* that list, oldest first; it is the caller's to shorten */
    Value *values;           /* by literal */
    int32_t *reasons;        /* by variable */
    int32_t *places;         /* by variable: where in the trail */
    int32_t *holding;        /* by constraint: its true literals among those propagated */
    int32_t *possible;       /* by constraint: its literals less the false ones propagated */
    Literal *trail;          /* what holds, oldest first */
    int32_t assigned;        /* the length of the trail */
    int32_t propagated;
    bool failed;
    int32_t conflict; /* if failed: a constraint, REASON_LOOP, or REASON_CHOSEN for a clash */
    Literal culprit;  /* if failed: the literal whose propagation or choice failed, if any */

    UnionFind forest;
    Incidence incidence;
    bool *joins; /* by place in the trail: did that literal join two trees? */
} Propagator;

/* Nothing is assigned yet, not even what the constraints force at once: see propagator_start(). */
Propagator propagator_new(const Model *model, bool uses_implied);
void propagator_free(Propagator *state);

/* Chooses the position's literals and draws every consequence. False on a contradiction. */
bool propagator_start(Propagator *state, const Grid *position);
/* The same for a model that cannot be read by cell. */
bool propagator_start_with(Propagator *state, Span facts);
/* Records that a literal holds, unless it is decided; propagator_run() draws the consequences. */
void propagator_assign(Propagator *state, Literal literal, int32_t reason);
/* Draws consequences, breadth first, until there are none (true) or they contradict (false). */
bool propagator_run(Propagator *state);
/* Chooses a literal of any value and runs. */
bool propagator_choose(Propagator *state, Literal literal);
/* Takes note of a constraint whose bounds were tightened; then call propagator_run(). */
void propagator_revise(Propagator *state, int32_t index);
/* Draws a deferred consequence if it is one now; then call propagator_run(). */
void propagator_infer(Propagator *state, Inference inference);
/* Shortens the trail to an earlier value of `assigned`, taken after a run that succeeded. */
void propagator_undo(Propagator *state, int32_t assigned);

/* Appends the earlier literals that forced a literal of the trail. */
void propagator_explain(const Propagator *state, Literal literal, LiteralList *causes);
/* Appends the literals of the trail that contradict each other. */
void propagator_explain_conflict(const Propagator *state, LiteralList *causes);
/* For a literal that a constraint forced: FINDING_FULL or FINDING_NEEDS_ALL. */
Finding propagator_finding(const Propagator *state, Literal literal);
/* For a conflict in a constraint: FINDING_TOO_MANY or FINDING_TOO_FEW. */
Finding propagator_conflict_finding(const Propagator *state);
