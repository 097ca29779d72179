/* A depth-first search of one subtree of a branch and bound, which can be paused, and can give away
 * a branch that it has not begun. */
#pragma once

#include "solve/linear/pseudocosts.h"
#include "solve/linear/relaxation.h"
#include "solve/solve.h"

/* A node on the path to the present one. */
typedef struct {
    Relaxation checkpoint;
    bool has_checkpoint;
    float objective;
    int32_t bound;    /* proven, on the cost of its solutions */
    int32_t assigned; /* the length of the trail before the decision */
    Literal decision;
    float level; /* of the decision in the relaxation */
    bool second; /* the opposite decision came first, in this search or another */
    bool open;   /* the opposite is still to be searched here */
} SubtreeNode;

typedef struct {
    Propagator state;
    Relaxer relaxer;
    Pseudocosts pseudocosts;
    int64_t *weights;
    Relaxation relaxation;
    int32_t relaxed_depth; /* of the node that that is of; INT32_MAX once it has been left */
    const Relaxation *root;
    SubtreeNode *path;
    int32_t depth;
    bool busy;
    bool short_of_memory;
    int32_t target;      /* the highest cost that is wanted */
    bool lists;          /* every such solution is wanted; otherwise each lowers the target */
    LIST(Value *) found; /* the caller's to take and free */
    Statistics statistics;
} Subtree;

/* It is idle. `root` is the relaxation before any decision, by the time that it runs. */
Subtree *subtree_new(const IntegerProgram *program, const Relaxation *root,
                     const Pseudocost *shared, Control *control);
void subtree_free(Subtree *search);
/* Gives an idle search the whole tree. */
void subtree_start(Subtree *search);
/* Gives an idle search the shallowest open branch of another, which has one. */
void subtree_steal(Subtree *search, Subtree *from);
/* Goes on until it is idle, or has spent about so many ticks. */
void subtree_run(Subtree *search, int64_t ticks);

/* The depth of its shallowest open branch; the present depth if it has none. */
int32_t subtree_shallowest(const Subtree *search);
/* For a busy search: the least cost that a wanted solution in the rest of its subtree may have. */
int32_t subtree_bound(const Subtree *search);
/* The share of the whole tree that it has left, if every branching halved the work. */
double subtree_share(const Subtree *search);
