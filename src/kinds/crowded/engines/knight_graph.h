/* The knight graph, whose independent sets are the legal placements of knights, and the conflict
 * graph, which adds what the other armies force. */
#pragma once

#include "kinds/crowded/engines/candidates.h"

typedef struct {
    int32_t to[8];
    int32_t count;
    int32_t colour;
    int32_t row;
    int32_t column;
} KnightMoves;

/* By cell: the knight's moves between cells open to a knight. The caller frees it. */
KnightMoves *knight_moves_new(const Crowd *crowd);
/* Adds to a set of open cells each one, in order, that is no knight's move from any of them. */
void extend_to_maximal(const Crowd *crowd, const KnightMoves *moves, bool *has);

/* The conflict graph's vertices are the cells open to a knight. Two are linked if they cannot both
 * hold one: they are a knight's move apart, or the last two cells of a group that some other piece
 * must stand in. With link_knights() for both colours, this makes its bipartite double cover.
 * Returns bits 1 << Piece for the armies that add a link. */
uint32_t link_last_cells(Matching *conflicts, const Crowd *crowd);
/* At most so many knights fit on the `present` cells that are not absent. The cells without a
 * knight cover every edge, so they are at least as many as any fractional matching weighs; and a
 * matching of the double cover is one, at a half for each pair. */
static inline int32_t conflict_graph_room(Matching *conflicts, int32_t present) {
    return present - (matching_grow(conflicts) + 1) / 2;
}

/* Puts down each piece, other than a knight, that has one place left, until none has. That may
 * show the crowd to be broken. */
void place_forced_pieces(Crowd *crowd);
