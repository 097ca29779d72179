/* Backtracking search on the model, which can tell an observer all that it does. */
#pragma once

#include "core/move.h"
#include "solve/solve.h"

typedef struct {
    SolveOptions options;
    /* Find every solution; with symmetry breaking, just one of each class. */
    bool all;
    uint64_t limit; /* stop at this many solutions; 0 for none */
} SearchSetup;

typedef enum {
    EVENT_DECISION,
    EVENT_PROPAGATION,
    EVENT_CONFLICT,
    EVENT_BOUND, /* a branch is cut because it cannot beat the best so far */
    EVENT_BACKTRACK,
    EVENT_SOLUTION,
    EVENT_END,
} EventKind;

/* Where the search stands after an event. */
typedef struct {
    Statistics statistics;
    int32_t depth; /* decisions in force */
    int64_t solutions;
    int32_t best; /* the value of the latest solution, if there is one */
    bool has_bound;
    int32_t bound;   /* no solution in the present branch does better */
    Outcome outcome; /* at EVENT_END */
    bool at_limit;
} SearchFigures;

/* Everything it points to is only lent, and a list may be NULL. Each Move leads from the previous
 * event's state to this one's. */
typedef struct {
    EventKind kind;
    const Move *move;
    /* Where a cell can take several pieces, those it still can, as in Spot.candidates; from 0. */
    const Move *domains;
    /* By site: how many conflicts have arisen there, as in Spot.heat; from 0. */
    const Move *weights;
    const SiteList *because;  /* of a decision: the candidates that it chose among */
    const SiteList *focus;    /* cells it settles something about, seen or not */
    const SiteList *evidence; /* for the bound in `figures` */
    const Grid *solution;     /* at EVENT_SOLUTION; without marks */
    const char *sentence;
    const char *label; /* of a decision, for the tree: "Q c4" */
    SearchFigures figures;
} Event;

/* Called on the searching thread, which waits for it: that is how a search is paused. */
typedef struct {
    void (*notice)(void *context, const Event *event);
    void *context;
} Observer;

/* `observer` may be NULL. Works for every puzzle: a kind brings its own search for one that has no
 * model. The answer holds the latest solution. */
Answer search_puzzle(const Puzzle *puzzle, const SearchSetup *setup, const Observer *observer,
                     Control *control);

/* The switches that can change the search of a puzzle at all. */
typedef struct {
    bool symmetry_breaking;
    bool implied;
} SearchSwitches;

SearchSwitches search_switches(const Puzzle *puzzle, bool all);
/* "weighted", "static", "domain", "ratio". */
const char *heuristic_name(Heuristic heuristic);
/* What it chooses in the search of this puzzle, in a few words. */
const char *heuristic_summary(const Puzzle *puzzle, Heuristic heuristic);
/* "decision", "propagation" and so on. */
const char *event_name(EventKind kind);
