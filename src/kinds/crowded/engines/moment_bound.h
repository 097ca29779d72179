/* A second-moment bound: why queens cannot nearly all stand on one colour.
 *
 * Measured from the centre, every cell has (x + y)^2 + (x - y)^2 = 2x^2 + 2y^2. No two queens share
 * a line. So summed over the queens, the right side is at most what the outermost rows and columns
 * give, and the left at least what the innermost diagonals give. One colour has only every other
 * diagonal, so too many queens on it are pushed further out than the rows and columns allow. */
#pragma once

#include "core/bits.h"

/* Enough for the diagonals of the largest board. */
enum { LINE_WORDS = 2 };

/* The parallel lines of one direction, a bit each, in order across the board. */
typedef struct {
    int32_t count;
    uint64_t open[LINE_WORDS]; /* those with a cell for a queen */
    uint64_t free[LINE_WORDS]; /* those with an unreserved one */
} ParallelLines;

typedef struct {
    ParallelLines rows;
    ParallelLines columns;
    ParallelLines falling;
    ParallelLines rising;
} QueenLines;

/* False if so many queens cannot stand on the lines with at most `spare` on reserved cells. */
bool passes_moment_bound(const QueenLines *lines, int32_t queens, int32_t spare);
