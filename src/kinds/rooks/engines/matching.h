/* How many rooks a completion can have. Its rooks match segments across with segments down, and
 * leave no cell with both of its segments free. */
#pragma once

#include "core/grid.h"

typedef struct {
    int32_t fewest;
    int32_t most;
    Grid fullest; /* the position with `most` rooks, none attacking another; it may miss a clue */
} RookBounds;

/* The caller frees `fullest`. */
RookBounds rook_bounds(const Grid *position);
