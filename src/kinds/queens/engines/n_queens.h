/* The n-queens problem: one queen in each of some rows, none attacking another. Backtracking with
 * forward checking, the row with the fewest columns first. */
#pragma once

#include "kinds/queens/engines/lines.h"

typedef struct {
    uint64_t rows;
    uint64_t columns;           /* where the queens may go */
    uint64_t required[SLOPES];  /* diagonals that must get one */
    uint64_t forbidden[SLOPES]; /* diagonals that must not */
    Images images;              /* of each completion */
} RowProblem;

void place_in_rows(const LineBoard *lines, const RowProblem *problem, TreeWorker *worker);
