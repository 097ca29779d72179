/* Finds the completions with an exact number of queens, lines first and cells last.
 *
 * Queens share no row or column, so their number fixes how many of each stay empty, and this tries
 * every choice of those. Where an empty row crosses an empty column only a diagonal can cover the
 * cell; every other cell is covered wherever the queens stand. Crossings that share no diagonal,
 * like peaceful bishops, each need a diagonal of their own, and a queen brings just two. So a
 * greedy placing of bishops rules out most choices long before they are whole, and moments.h goes
 * on from the rest.
 *
 * None of that depends on where the crossings lie. So on a blank board a choice is tried once,
 * against the top and the left, and slides to every other place only for the moment bound. */
#pragma once

#include "kinds/queens/engines/tree.h"

/* For fewer queens in all than either side is long, where lines_hold_diagonals(). */
void walk_empty_lines(TreeSlice slice, TreeWorker *worker);
