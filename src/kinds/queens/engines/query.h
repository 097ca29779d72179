/* A solver's job on a bitboard: bounds, local search and tree search, each where it does best.
 *
 * The tree comes with its board, job and walk. The job ends as stopped, before it has delivered
 * anything, if one search takes more than `ticks`; that depends on nothing but the question. */
#pragma once

#include "kinds/queens/engines/tree.h"

Answer query_solve(TreeSearch *tree, int64_t ticks);
/* Counts, into the tree's total, or lists. The goal does not optimise. */
CountStatus query_enumerate(TreeSearch *tree, int64_t ticks);
