/* The three trees, each a TreeWalk. */
#pragma once

#include "kinds/queens/engines/tree.h"

/* For any piece and any range. */
void walk_set_cover(TreeSlice slice, TreeWorker *worker);
/* For as many queens in all as the shorter side is long. They fill every line of one sort, and so
 * cover the board wherever they stand. */
void walk_n_queens(TreeSlice slice, TreeWorker *worker);
/* For fewer queens in all than either side is long, where lines_hold_diagonals(). */
void walk_empty_lines(TreeSlice slice, TreeWorker *worker);

/* Whichever of them suits the number of pieces; solver.c chooses. */
void walk_fastest(TreeSlice slice, TreeWorker *worker);
