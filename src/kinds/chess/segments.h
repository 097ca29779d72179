/* The runs of cells between walls. Every open cell lies in one across and one down; a rook attacks
 * just those two, so each holds at most one rook. */
#pragma once

#include "core/grid.h"
#include "core/list.h"
#include "kinds/symbols.h"

enum { SYMBOL_ROOK = 'R', ROOKS_LONGEST_SIDE = 256, NO_SEGMENT = -1 };

typedef struct {
    int32_t first;  /* its top or left cell */
    int32_t stride; /* from one cell to the next */
    int32_t length;
} Segment;

typedef struct {
    LIST(Segment) all; /* those across come first */
    int32_t across_count;
    int32_t *across; /* by cell: an index into `all`, or NO_SEGMENT on a wall */
    int32_t *down;
} Segments;

Segments segments_new(const Grid *board);
void segments_free(Segments *segments);

static inline int32_t segment_cell(Segment segment, int32_t index) {
    return segment.first + index * segment.stride;
}
