/* Greedy set cover of one solution's rivals: adds the true clue that rules out the most of them
 * until none is left, and then takes back the clues that later ones made needless. */
#pragma once

#include "solve/design/oracle.h"

typedef struct {
    const Puzzle *puzzle;
    const int32_t *orbits; /* as from clue_orbits() */
    bool givens;           /* may be added, where no number will do */
    Random *random;
    Control *control;
} CoverTask;

/* OUTCOME_SOLVED sets `result` to a board with just this solution, and its open clues numbered.
 * OUTCOME_UNSOLVABLE sets it to a twin: a rival that no clue rules out. The caller frees it. */
Outcome cover_rivals(const CoverTask *task, const Grid *solution, Grid *result);
