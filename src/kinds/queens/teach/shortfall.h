/* Why the pieces that are left cannot finish the board, in terms a player can check. */
#pragma once

#include "solve/hint/pattern.h"

/* True if no completion has from `fewest` to `most` pieces in all. Words it if `why->worded`. */
bool find_shortfall(const Puzzle *puzzle, const Propagator *state, int32_t fewest, int32_t most,
                    Insight *why);
