/* Bounds on costs that come from the colours of the board.
 *
 * A large knight set is nearly all of one colour, and queens, rooks and bishops cannot all keep off
 * a colour. How many must stand on each is worked out once. Of those, no more can be free of cost
 * than fit on the colour's unreserved cells, which is quick to bound for any set. Without
 * that, crowded:14x13 takes over 5 s, not 2 s. */
#pragma once

#include "kinds/crowded/engines/queen_search.h"

enum { LINE_PIECES = PIECE_BISHOP + 1 };

typedef struct {
    const Crowd *crowd;
    int32_t least[LINE_PIECES][COLOURS]; /* of the missing pieces, in any solution */
    uint64_t open[LINE_PIECES][LONGEST_BITBOARD_SIDE];
    bool is_exact[COLOURS]; /* the queens' cannot be raised */
} ColourBounds;

/* The crowd is not broken, and outlives them. */
ColourBounds colour_bounds_new(const Crowd *crowd, Control *control);
/* Raises the queens' bounds by search, for so many looks at most. True if one rose. */
bool colour_bounds_tighten(ColourBounds *bounds, int64_t looks, Control *control);

/* A lower bound on the summed costs of the `armies`, which are bits 1 << Piece. `reserved` is by
 * row. The board must fit bitboards. */
int32_t colour_cost_by_lines(const ColourBounds *bounds, uint32_t armies, const uint64_t *reserved);
