/* A player may grow a chain at either end. For `solve` and `count`, a chain on an empty board goes
 * on from its last half only. */
#pragma once

#include "core/puzzle.h"
#include "solve/solve.h"

/* Improves an answer that was found by growing the last half alone. It may leave it unproven. */
void grow_both_ends(const Puzzle *puzzle, Control *control, Answer *answer);
/* A copy whose chain runs the other way. */
Puzzle turned_round(const Puzzle *puzzle);
