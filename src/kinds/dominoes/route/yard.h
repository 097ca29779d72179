/* The free cells inside a closed rim, so that a neighbour is one addition away. Cells of a yard
 * are called squares, to tell their indices from those of the position. */
#pragma once

#include "core/grid.h"
#include "core/list.h"
#include "solve/control.h"

typedef struct {
    int32_t stride;
    int32_t size;
    int32_t step[DIRECTION_COUNT];
    bool *open;
    int32_t start; /* the open end, which counts as open; or NO_CELL */
    /* For yard_flood(). */
    int32_t *stamps;
    int32_t stamp;
    IntList flooded;
} Yard;

Yard yard_new(const Grid *position, int32_t end);
void yard_free(Yard *yard);

static inline int32_t yard_cell(const Yard *yard, int32_t square) {
    return (square / yard->stride - 1) * (yard->stride - 2) + square % yard->stride - 1;
}

/* 0 or 1, as on a chessboard. */
static inline int32_t yard_colour(const Yard *yard, int32_t square) {
    return (square / yard->stride + square % yard->stride) % 2;
}

/* Lists in `flooded` the open squares joined to `from`, until there are about `limit`. */
int32_t yard_flood(Yard *yard, int32_t from, int32_t limit);

static inline bool yard_was_flooded(const Yard *yard, int32_t square) {
    return yard->stamps[square] == yard->stamp;
}

/* Closes the squares that cannot be reached from the start, if there is one. */
void yard_trim(Yard *yard);
/* A square of the region that may hold the longest path, and a bound on that path's squares. */
int32_t yard_best_region(Yard *yard, int32_t *bound);
/* No path from the start, or from anywhere if there is none, has more squares. */
int32_t yard_bound(Yard *yard);
/* True if the bound, taken after every way of making the first steps, rules out a path of this many
 * squares from the start. It takes the bound at most `*tries` times. */
bool yard_rules_out(Yard *yard, int32_t squares, int32_t *tries, Control *control);
