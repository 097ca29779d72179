/* One exhaustive search for a realm's completions, spread over threads. An engine walks the tree;
 * this deals it out, and gathers what is found in a way that does not depend on timing. */
#pragma once

#include "kinds/queens/search/realm.h"
#include "solve/count.h"

typedef enum { HUNT_FIND, HUNT_COUNT, HUNT_LIST } Purpose;

typedef enum {
    HUNT_EXHAUSTED, /* nothing is left to find */
    HUNT_SATISFIED, /* it found one, reached the limit, or the visitor had enough */
    HUNT_STOPPED,   /* by the Control, or for want of patience */
} HuntEnd;

typedef struct {
    const Realm *realm;
    Control *control;
    Purpose purpose;
    Range adding;       /* how many pieces a completion adds */
    bool uses_symmetry; /* one completion may stand for its images; never when listing */
    const char *note;   /* HUNT_FIND: what to report as progress, or NULL */
    CountOptions count; /* HUNT_COUNT; classes do not go with parts */
    Visitor visit;      /* HUNT_LIST */
    void *context;

    IntList found;  /* HUNT_FIND: the cells added. The caller frees it. */
    uint64_t tally; /* HUNT_COUNT: adds up over runs; read it with hunt_total() */
    int64_t nodes;
} Hunt;

/* The index-th of `count` disjoint slices of a subtree. */
typedef struct {
    int64_t index;
    int64_t count;
} Share;

typedef struct Party Party;

/* One thread's part in a hunt. */
typedef struct {
    const Hunt *hunt;
    IntList added; /* the engine keeps the cells of the current branch here */
    bool done;     /* the engine returns as soon as it can */

    Party *party;
    int32_t task;
    int32_t effort; /* since the last look at the others */
    int64_t nodes;
    uint64_t tally;
} Hunter;

typedef struct {
    void (*search)(const void *plan, Share share, Hunter *hunter);
    const void *plan;
} Engine;

/* On this thread alone, giving up after about `patience` of effort and leaving no tally if so. */
HuntEnd hunt_briefly(Hunt *hunt, Engine engine, int64_t patience);
/* The same for a slice of under 1% of the tree: if that is exhausted, the whole is within reach. */
HuntEnd hunt_sample(Hunt *hunt, Engine engine, int64_t patience);
HuntEnd hunt_run(Hunt *hunt, Engine engine);
/* Solutions or classes. */
uint64_t hunt_total(const Hunt *hunt);

/* Effort is in units of some 50 ns. */
enum { EFFORT_BETWEEN_LOOKS = 2048, SHORT_PATIENCE = 2 * EFFORT_BETWEEN_LOOKS };

void hunter_look_up(Hunter *hunter);
/* `added` is a completion, which stands for `weight` of them. */
void hunter_deliver(Hunter *hunter, int32_t weight);

/* For each node. False if the engine must return. */
static inline bool hunter_step(Hunter *hunter, int32_t effort) {
    hunter->nodes++;
    hunter->effort += effort;
    if (hunter->effort >= EFFORT_BETWEEN_LOOKS)
        hunter_look_up(hunter);
    return !hunter->done;
}

/* A share takes every count-th child of a node, from this one on. If there are fewer children than
 * shares, those that take the same child go on to slice it. A leaf belongs to index 0. */
static inline int64_t share_first(Share share, int64_t children) {
    return share.index < children || children == 0 ? share.index : share.index % children;
}

static inline Share share_within(Share share, int64_t children) {
    if (children >= share.count || children == 0)
        return (Share){0, 1};
    const int64_t child = share.index % children;
    return (Share){share.index / children, (share.count - child + children - 1) / children};
}
