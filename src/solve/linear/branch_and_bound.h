/* Branch and bound on all threads. It goes in rounds: every subtree, and a primal heuristic, works
 * for a set number of ticks, and only between rounds do they share solutions and branches. So what
 * it finds does not depend on the number of threads, or on their speed.
 *
 * It deepens iteratively: it asks first for a solution at the relaxation's bound, and for one more
 * each time that the tree holds none. A low target fixes most variables at once, so that is 2 to 20
 * times quicker on rooks than coming down from above. */
#pragma once

#include "solve/linear/integer_program.h"
#include "solve/solve.h"

typedef struct BranchAndBound BranchAndBound;

typedef struct {
    /* Takes each solution, by literal, and returns false to end the search. */
    bool (*visit)(void *context, const Value *solution);
    void *context;

    bool lists; /* every solution that is cheap enough is wanted; otherwise each is cheaper than the
                   last */
} CostQuery;

typedef struct {
    bool complete;   /* every wanted solution has been visited */
    bool halted;     /* by the visitor or the Control, or for want of memory */
    int32_t bound;   /* no solution costs less; at most one more than is wanted */
    double fraction; /* of the tree, roughly */
    int64_t ticks;
    Statistics statistics;
} TreeProgress;

/* The program must outlive it. Listing needs a program without symmetries. */
BranchAndBound *branch_and_bound_new(const IntegerProgram *program, CostQuery query,
                                     Control *control);
void branch_and_bound_free(BranchAndBound *tree);
/* Runs one round, of some milliseconds a thread. Call it until it is complete or halted. `wanted`
 * is the highest cost of interest, which may only fall. */
TreeProgress branch_and_bound_advance(BranchAndBound *tree, int32_t wanted);
