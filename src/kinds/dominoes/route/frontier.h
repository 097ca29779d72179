/* Which links across a line the path uses, and how its pieces join them. Pieces cannot cross, so
 * the links pair up like brackets. */
#pragma once

#include <stdint.h>

/* Two bits for each link across the frontier, in order. */
typedef uint64_t Plugs;
typedef enum { UNUSED, OPENS, CLOSES, TAIL /* its piece holds an end of the path */ } Plug;

static inline Plug link_at(Plugs frontier, int32_t slot) {
    return (Plug)(frontier >> 2 * slot & 3);
}

static inline Plugs with_link(Plugs frontier, int32_t slot, Plug link) {
    return frontier ^ (Plugs)(link ^ link_at(frontier, slot)) << 2 * slot;
}

static inline Plugs links_before(Plugs frontier, int32_t slot) {
    return frontier & (((Plugs)1 << 2 * slot) - 1);
}

static inline Plugs insert_slot(Plugs frontier, int32_t slot) {
    return links_before(frontier, slot) | (frontier ^ links_before(frontier, slot)) << 2;
}

/* The slot must be UNUSED. */
static inline Plugs remove_slot(Plugs frontier, int32_t slot) {
    return links_before(frontier, slot) | (frontier ^ links_before(frontier, slot)) >> 2;
}

static inline int32_t partner(Plugs frontier, int32_t slot) {
    const int32_t step = link_at(frontier, slot) == OPENS ? 1 : -1;
    for (int32_t depth = 0;; slot += step) {
        depth += (link_at(frontier, slot) == OPENS) - (link_at(frontier, slot) == CLOSES);
        if (depth == 0)
            return slot;
    }
}

static inline int32_t tails(Plugs frontier) {
    return __builtin_popcountll(frontier & frontier >> 1 & 0x5555555555555555U);
}
