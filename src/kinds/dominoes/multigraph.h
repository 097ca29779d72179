/* Stones as a multigraph: the pips are its vertices and each stone is an edge, so a chain is a
 * trail. */
#pragma once

#include "kinds/dominoes/stones.h"

/* Bit 1 << pips. */
typedef uint32_t PipSet;

typedef struct {
    int32_t of[PIPS][PIPS]; /* symmetric; a double counts once */
    int32_t total;
} Multigraph;

static inline PipSet only(int32_t pips) {
    return 1U << pips;
}

static inline bool set_has(PipSet set, int32_t pips) {
    return (set & only(pips)) != 0;
}

static inline int32_t set_size(PipSet set) {
    return __builtin_popcount(set);
}

/* The set must not be empty. */
static inline int32_t set_lowest(PipSet set) {
    return __builtin_ctz(set);
}

static inline void multigraph_add(Multigraph *graph, Stone stone, int32_t copies) {
    graph->of[stone.near][stone.far] += copies;
    graph->of[stone.far][stone.near] = graph->of[stone.near][stone.far];
    graph->total += copies;
}

static inline int32_t multigraph_copies(const Multigraph *graph, Stone stone) {
    return graph->of[stone.near][stone.far];
}

Multigraph multigraph_of(const Puzzle *puzzle);
Multigraph multigraph_without(const Multigraph *graph, Stone stone);
/* The far pips of the stones that match these. */
PipSet multigraph_matches(const Multigraph *graph, int32_t pips);
/* How many halves show these pips. */
int32_t multigraph_halves(const Multigraph *graph, int32_t pips);
/* The pips that any half shows. */
PipSet multigraph_shown(const Multigraph *graph);
/* The pips that an odd number of halves show. */
PipSet multigraph_odd(const Multigraph *graph);
/* The pips that stones lead to from these, which are among them. */
PipSet multigraph_reach(const Multigraph *graph, int32_t pips);
/* The stones with both halves in the set. */
Multigraph multigraph_within(const Multigraph *graph, PipSet set);
