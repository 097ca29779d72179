/* Which cells rule each other out for a knight. */
#pragma once

#include "kinds/chess/matching.h"
#include "kinds/crowded/search/crowd.h"

typedef struct {
    int16_t to[8];
    int16_t count;
} Leaps;

/* By cell: the knight's moves between cells open to a knight. The caller frees it. */
Leaps *leaps_new(const Crowd *crowd);
/* Adds to a set of open cells each one, in order, that is no knight's move from any of them. */
void extend_to_shape(const Crowd *crowd, const Leaps *leaps, bool *has);

/* Has a vertex on each side for every cell open to a knight. Two cells are linked if they are a
 * knight's move apart, or the last two places of a piece that must stand on one of them. */
Matching rivalries_new(const Crowd *crowd, const Leaps *leaps);
/* At most so many knights fit on the `present` cells that are not absent. Each pair of the matching
 * is half an edge, and every edge has an end without a knight. */
static inline int32_t rivalries_room(Matching *rivalries, int32_t present) {
    return present - (matching_grow(rivalries) + 1) / 2;
}

/* Puts down each piece, other than a knight, that has one place left, until none has. That may
 * show the crowd to be broken. */
void place_forced_pieces(Crowd *crowd);
