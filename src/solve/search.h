/* Backtracking search on the model, which can tell an observer all that it does. */
#pragma once

#include "core/move.h"
#include "solve/solve.h"

typedef enum {
    EVENT_DECISION,
    EVENT_PROPAGATION,
    EVENT_CONFLICT,
    EVENT_BOUND, /* a branch is cut because it cannot beat the best so far */
    EVENT_BACKTRACK,
    EVENT_SOLUTION,
    EVENT_END,
} EventKind;

/* Everything it points to is only lent. */
typedef struct {
    EventKind kind;
    const Move *move; /* turns the previous event's position into this one's; may be empty */
    const SiteList *because;
    const SiteList *focus; /* cells it settles something about, seen or not; may be NULL */
    const char *sentence;
    const char *label; /* of a decision, for the tree: "Q c4" */
    int32_t depth;     /* decisions in force after the event */
    Statistics statistics;
    bool has_best;
    int32_t best;
} Event;

/* Called on the searching thread, which waits for it: that is how a search is paused. */
typedef struct {
    void (*notice)(void *context, const Event *event);
    void *context;
} Observer;

/* `observer` may be NULL. Works for every kind: one without a model brings its own search. */
Answer search_puzzle(const Puzzle *puzzle, const SolveOptions *options, const Observer *observer,
                     Control *control);

/* "weighted", "static", "domain", "ratio". */
const char *heuristic_name(Heuristic heuristic);
