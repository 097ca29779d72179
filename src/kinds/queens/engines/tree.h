/* One exhaustive search for a position's completions, in parallel. A TreeWalk knows the tree; this
 * deals it out in slices, and gathers what is found in a way that does not depend on timing. */
#pragma once

#include "kinds/queens/engines/bitboard.h"
#include "solve/budget.h"
#include "solve/engine.h"

typedef enum {
    TREE_EXHAUSTED, /* nothing is left to find */
    TREE_SATISFIED, /* it found one, reached the limit, or the visitor had enough */
    TREE_STOPPED,   /* by the Control, or by the budget */
} TreeEnd;

/* The index-th of `count` disjoint slices of a subtree. */
typedef struct {
    int64_t index;
    int64_t count;
} TreeSlice;

typedef struct TreeWorker TreeWorker;
typedef struct TreeRun TreeRun;

/* Delivers each completion in the slice once, or one that stands for it. */
typedef void (*TreeWalk)(TreeSlice slice, TreeWorker *worker);

typedef struct {
    const Bitboard *board;
    const SolverJob *job;
    TreeWalk walk;
    PieceRange adding; /* how many pieces a completion adds */
    const char *note;  /* JOB_SOLVE: what to report as progress, or NULL */

    IntList found;          /* JOB_SOLVE: the cells added. The caller frees it. */
    _Atomic uint64_t total; /* JOB_COUNT: solutions or classes; adds up over runs */
    _Atomic int64_t nodes;
} TreeSearch;

/* One thread's state. */
struct TreeWorker {
    const TreeSearch *tree;
    IntList added; /* the walk keeps the cells of the current branch here */
    bool done;     /* the walk returns as soon as it can */

    TreeRun *run;
    int64_t task;
    Budget budget;
    int32_t ticks; /* since it last polled */
    int64_t nodes;
    uint64_t total;
};

/* The different images that a completion stands for, itself among them. */
typedef struct {
    int32_t count;
    uint8_t symmetries; /* bit i: its image under the board's i-th is one of them */
} Images;

#define ITSELF_ALONE ((Images){1, 1})

/* What a small question takes. */
enum { BRIEF_TICKS = 2 * TICKS_BETWEEN_POLLS };

/* On this thread alone. If the ticks run out, it adds nothing to the total. */
TreeEnd tree_try(TreeSearch *tree, int64_t ticks);
/* The same for under 1% of the tree, to see if the whole is within reach. It proves nothing by
 * being exhausted. */
TreeEnd tree_sample(TreeSearch *tree, int64_t ticks);
/* The whole tree, or the job's part of it. */
TreeEnd tree_run(TreeSearch *tree);

/* The group that a walk may break: just the identity, if every solution must be seen. */
Symmetries tree_symmetries(const TreeSearch *tree);
void tree_poll(TreeWorker *worker);
/* `added` is a completion. */
void tree_deliver(TreeWorker *worker, Images images);

/* For each node. False if the walk must return. */
static inline bool tree_step(TreeWorker *worker, int32_t ticks) {
    worker->nodes++;
    worker->ticks += ticks;
    if (worker->ticks >= TICKS_BETWEEN_POLLS)
        tree_poll(worker);
    return !worker->done;
}

/* A slice takes every count-th child of a node, from this one on. If there are fewer children than
 * slices, those that take the same child go on to slice it. A leaf belongs to index 0. */
static inline int64_t slice_first(TreeSlice slice, int64_t children) {
    return slice.index < children || children == 0 ? slice.index : slice.index % children;
}

static inline TreeSlice slice_within(TreeSlice slice, int64_t children) {
    if (children >= slice.count || children == 0)
        return (TreeSlice){0, 1};
    const int64_t child = slice.index % children;
    return (TreeSlice){slice.index / children, (slice.count - child + children - 1) / children};
}
