/* The bounds of search/bounds.h in words, each with the cells that show it. */
#pragma once

#include "kinds/queens/search/bitboard.h"
#include "solve/hint/pattern.h"

/* True if no completion of `state` has from `fewest` to `most` pieces in all. Gives what
 * Teacher.refutes does. */
bool refute_by_bounds(const Bitboard *board, const Propagator *state, PieceRange pieces,
                      Insight *why);
/* The same, as Solver.prune. */
bool prune_by_bounds(const Puzzle *puzzle, const Propagator *state, int32_t fewest, int32_t most,
                     Text *why);
