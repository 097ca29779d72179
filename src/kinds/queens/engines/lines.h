/* A position of queens on a board without walls as rows, columns and diagonals, each set of them
 * one word. */
#pragma once

#include "kinds/queens/engines/tree.h"

typedef enum { RISING, FALLING, SLOPES } Slope;

typedef struct {
    int32_t width;
    int32_t height;
    bool transposed; /* its rows are the board's columns */
    Symmetries symmetries;

    uint64_t free[WORD_BITS]; /* by row: the columns where a queen may go */
    uint64_t rows;            /* those without a queen */
    uint64_t columns;
    uint64_t taken[SLOPES]; /* the diagonals with one, if lines_hold_diagonals() */
} LineBoard;

LineBoard lines_new(const TreeSearch *tree, bool transposed);
/* As a bit of Images.symmetries; 0 if the search may not use it. */
uint8_t lines_symmetry(const LineBoard *lines, Transform transform);

/* Do the diagonals of one slope fit a word? */
static inline bool lines_hold_diagonals(const Grid *cells) {
    return cells->width + cells->height - 1 <= WORD_BITS;
}

/* Diagonals are numbered from the left: a cell's is its column plus this, for its row. So shifting
 * a set of a row's cells gives the set of their diagonals. */
static inline int32_t lines_shift(const LineBoard *lines, Slope slope, int32_t row) {
    return slope == RISING ? row : lines->height - 1 - row;
}

/* Some columns, and the diagonals that are taken. */
typedef struct {
    uint64_t columns;
    uint64_t rising;
    uint64_t falling;
    int32_t last_row;
} Crossing;

/* The cells of a row that lie in the columns and on no diagonal that is taken. */
static inline uint64_t crossing_cells(const Crossing *crossing, int32_t row) {
    return crossing->columns &
           ~(crossing->rising >> row | crossing->falling >> (crossing->last_row - row));
}

/* Where rows cross these columns and no standing queen covers them. */
static inline Crossing lines_crossing(const LineBoard *lines, uint64_t columns) {
    return (Crossing){columns, lines->taken[RISING], lines->taken[FALLING], lines->height - 1};
}

static inline int32_t lines_cell(const LineBoard *lines, int32_t row, int32_t column) {
    return lines->transposed ? column * lines->height + row : row * lines->width + column;
}
