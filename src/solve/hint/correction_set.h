/* A minimum correction set: the fewest of the player's moves to take back. */
#pragma once

#include "core/kind.h"
#include "solve/control.h"

/* The position cannot be completed, but the empty board can, as `solution` shows; the goal does not
 * optimise. Gives the cells of moves without which it can be completed: true if no smaller set
 * would do, false if that was not proved before the control stopped. */
bool find_correction_set(const Puzzle *puzzle, const Grid *solution, Control *control,
                         IntList *cells);
