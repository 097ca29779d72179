/* The rotations and reflections of a board. */
#pragma once

#include "core/puzzle.h"

/* Three steps, each taken or not, in this order: mirror left to right, mirror top to bottom,
 * swap rows with columns. */
typedef enum {
    TRANSFORM_NONE,
    TRANSFORM_MIRROR,
    TRANSFORM_FLIP,
    TRANSFORM_HALF_TURN,
    TRANSFORM_TRANSPOSE,
    TRANSFORM_TURN_LEFT,
    TRANSFORM_TURN_RIGHT,
    TRANSFORM_ANTITRANSPOSE,
    TRANSFORM_COUNT,
} Transform;

/* A group of transforms; the first is TRANSFORM_NONE. */
typedef struct {
    Transform at[TRANSFORM_COUNT];
    int32_t count;
} Symmetries;

static inline bool transform_swaps_sides(Transform transform) {
    return (transform & TRANSFORM_TRANSPOSE) != 0;
}

/* Where an index of `grid` lands in the transformed grid. */
int32_t transform_cell(Transform transform, const Grid *grid, int32_t cell);
/* What a symbol turns into: its mirror image if just one axis is reversed, as befits a diagonal. */
char transform_symbol(const Kind *kind, Transform transform, char symbol);
/* Moves the symbols, and changes none. */
Grid transform_grid(Transform transform, const Grid *grid);
/* Moves the symbols, and turns each by transform_symbol(). */
Grid transform_position(const Kind *kind, Transform transform, const Grid *position);

/* The transforms that map both the board and the position onto themselves. */
Symmetries puzzle_symmetries(const Puzzle *puzzle);
