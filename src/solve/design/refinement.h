/* Counterexample-guided search for the solutions of a layout that their own numbers make unique.
 * It is complete, so it can prove that there are none. One SAT solver proposes a solution, and
 * another looks for a twin with the same numbers. The local change between the two is then ruled
 * out wherever it could be made. */
#pragma once

#include "solve/solve.h"

typedef struct Refiner Refiner;

/* The layout's goal must not optimise. */
Refiner *refiner_new(const Puzzle *layout, int32_t seed, Control *control);
void refiner_free(Refiner *refiner);
/* Writes the next such solution into the position; OUTCOME_UNSOLVABLE if none is left, and
 * OUTCOME_STOPPED also once `*ticks` is spent. */
Outcome refiner_next(Refiner *refiner, int64_t *ticks, Grid *position);
