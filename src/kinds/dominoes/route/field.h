/* The free cells inside a closed rim, so that a neighbour is one addition away. Cells of a field
 * are called squares, to tell their indices from those of the position. */
#pragma once

#include "core/grid.h"
#include "core/list.h"

typedef struct {
    int32_t stride;
    int32_t size;
    int32_t step[DIRECTION_COUNT];
    bool *open;
    int32_t start; /* the open end, which counts as open; or NO_CELL */
    /* For field_flood(). */
    int32_t *stamps;
    int32_t stamp;
    IntList flooded;
} Field;

Field field_new(const Grid *position, int32_t end);
void field_free(Field *field);

static inline int32_t field_cell(const Field *field, int32_t square) {
    return (square / field->stride - 1) * (field->stride - 2) + square % field->stride - 1;
}

/* 0 or 1, as on a chessboard. */
static inline int32_t field_colour(const Field *field, int32_t square) {
    return (square / field->stride + square % field->stride) % 2;
}

/* Lists in `flooded` the open squares joined to `from`, until there are about `limit`. */
int32_t field_flood(Field *field, int32_t from, int32_t limit);

static inline bool field_was_flooded(const Field *field, int32_t square) {
    return field->stamps[square] == field->stamp;
}

/* Closes the squares that cannot be reached from the start, if there is one. */
void field_trim(Field *field);
/* A square of the region that may hold the longest path, and a bound on that path's squares. */
int32_t field_best_region(Field *field, int32_t *bound);
/* No path from the start, or from anywhere if there is none, has more squares. */
int32_t field_bound(Field *field);
