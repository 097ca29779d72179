/* The free cells inside a closed rim, so that a neighbour is one addition away. Cells of a grid
 * are called squares, to tell their indices from those of the position. */
#pragma once

#include "core/grid.h"
#include "core/list.h"
#include "solve/budget.h"

typedef struct {
    int32_t stride;
    int32_t size;
    int32_t step[DIRECTION_COUNT];
    bool *open;
    int32_t start; /* the open end, which counts as open; or NO_CELL */
    /* For padded_flood(). */
    int32_t *stamps;
    int32_t stamp;
    IntList flooded;
} PaddedGrid;

PaddedGrid padded_new(const Grid *position, int32_t end);
void padded_free(PaddedGrid *grid);

static inline int32_t padded_cell(const PaddedGrid *grid, int32_t square) {
    return (square / grid->stride - 1) * (grid->stride - 2) + square % grid->stride - 1;
}

/* 0 or 1, as on a chessboard. */
static inline int32_t padded_colour(const PaddedGrid *grid, int32_t square) {
    return (square / grid->stride + square % grid->stride) % 2;
}

/* Lists in `flooded` the open squares joined to `from`, until there are about `limit`. */
int32_t padded_flood(PaddedGrid *grid, int32_t from, int32_t limit);

static inline bool padded_was_flooded(const PaddedGrid *grid, int32_t square) {
    return grid->stamps[square] == grid->stamp;
}

/* Closes the squares that cannot be reached from the start, if there is one. */
void padded_trim(PaddedGrid *grid);
/* A square of the region that may hold the longest path, and a bound on that path's squares. */
int32_t padded_best_region(PaddedGrid *grid, int32_t *bound);
/* No path from the start, or from anywhere if there is none, has more squares. */
int32_t path_bound(PaddedGrid *grid);
/* The same from this square. Unless `largest` is NULL, it gets the largest block (a part that no
 * single square cuts) within reach. */
int32_t bound_by_blocks(const PaddedGrid *grid, int32_t start, IntList *largest);
/* True if the bound, taken after every way of making the first steps, rules out a path of this many
 * squares from the start. Each bound costs a tick a square. */
bool path_is_ruled_out(PaddedGrid *grid, int32_t squares, Budget *budget);
