/* A draft is walls, a solution, and its clue on every wall. Few such boards can be reasoned out, so
 * a local search moves pieces and walls where the reasoning gets stuck. */
#pragma once

#include "core/random.h"
#include "solve/hint/reasoner.h"

typedef struct {
    Skill skill;        /* that must solve it */
    int32_t resistance; /* how many cells should stay undecided without suppositions */
} DraftAim;

/* Lays out an empty board as the aim asks, and leaves the solution in the position. A
 * goal of fewest or most becomes the exact number; whether that is the best is not yet proved.
 * `rounds` is how many changes it may still try. False if they run out. */
bool draft_walled_board(Puzzle *draft, DraftAim aim, Random *random, int32_t *rounds,
                        Control *control);
