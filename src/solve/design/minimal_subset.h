/* Deletion-based minimal unsatisfiable subsets of clues. Fewer clues never allow fewer solutions,
 * so a clue that is needed once stays needed, and one pass leaves a minimal set. */
#pragma once

#include "solve/design/oracle.h"

typedef struct {
    const IntList *candidates; /* indices into the board; the earlier are the first to go */
    const Grid *floor;         /* what each index holds once its clue is gone */
    const int32_t *orbits;     /* as from clue_orbits(); NULL if each clue stands alone */
} ClueRemoval;

/* Takes as many of the candidates off the board as leave the oracle without a solution. False if
 * stopped. */
bool minimise_clues(Oracle *oracle, Grid *board, const ClueRemoval *removal, Control *control);
/* Moves the givens before the numbers. */
void put_givens_first(const Puzzle *puzzle, IntList *clues);
