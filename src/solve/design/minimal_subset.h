#pragma once

#include "solve/design/oracle.h"

/* The oracle finds nothing with the clues of `puzzle`. Blanks as many of `candidates` as leave it
 * so, the earlier ones first, and appends them to `removed`. False if stopped. */
bool minimise_clues(Oracle *oracle, Puzzle *puzzle, const IntList *candidates, Control *control,
                    IntList *removed);
/* Moves the givens before the numbers. */
void put_givens_first(const Puzzle *puzzle, IntList *clues);
