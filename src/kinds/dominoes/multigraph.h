/* Stones as a multigraph: the pips are its vertices and each stone is an edge, so a chain is a
 * trail. */
#pragma once

#include "core/bits.h"
#include "kinds/dominoes/stones.h"

/* Bit 1 << pips. */
typedef uint64_t PipSet;

enum { ALL_PIPS = (1 << PIPS) - 1 };

/* Zeroed, it has no stones. Only multigraph_add() changes it. */
typedef struct {
    int32_t of[PIPS][PIPS]; /* symmetric; a double counts once */
    int32_t total;
    int32_t halves[PIPS]; /* that show these pips */
    PipSet matches[PIPS]; /* the far pips of the stones that match these */
    PipSet odd;           /* the pips that an odd number of halves show */
} Multigraph;

/* Do the pips agree with those that are wanted, as by an open end? Any agree with NO_PIPS. */
static inline bool pips_fit(int32_t wanted, int32_t pips) {
    return wanted == NO_PIPS || wanted == pips;
}

static inline int32_t multigraph_copies(const Multigraph *graph, Stone stone) {
    return graph->of[stone.near][stone.far];
}

void multigraph_add(Multigraph *graph, Stone stone, int32_t copies);
Multigraph multigraph_of(const Puzzle *puzzle);
Multigraph multigraph_without(Multigraph graph, Stone stone);
/* The pips that any half shows. */
PipSet multigraph_shown(const Multigraph *graph);
/* The pips that stones lead to from these, which are among them. */
PipSet multigraph_reach(const Multigraph *graph, int32_t pips);
/* The stones with both halves in the set. */
Multigraph multigraph_within(Multigraph graph, PipSet set);
/* The stones within reach of these pips. */
Multigraph multigraph_component(Multigraph graph, int32_t pips);
