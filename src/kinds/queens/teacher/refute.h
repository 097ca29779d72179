/* The bounds of engines/bounds.h in words, each with the cells that show it. */
#pragma once

#include "solve/hint/pattern.h"

/* As Solver.prunes, with a Bitboard for the view's tables. */
bool prune_by_bounds(const View *view, int32_t fewest, int32_t most, Insight *why);
/* The same for a hint, by only the bounds that a player can see on this board. */
bool refute_by_bounds(const View *view, int32_t pieces, Insight *why);
