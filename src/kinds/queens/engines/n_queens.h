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

/* For as many queens in all as the shorter side is long. They fill every line of one sort, and so
 * cover the board wherever they stand. */
void walk_n_queens(TreeSlice slice, TreeWorker *worker);
