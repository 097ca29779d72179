/* Simulated annealing over a layout's solutions. Each solution gives the open clues their numbers,
 * and costs as many variables as reasoning from those numbers leaves undecided. */
#pragma once

#include "core/random.h"
#include "solve/hint/reasoner.h"

typedef struct Annealer Annealer;

typedef struct {
    Skill skill;  /* must decide every variable */
    Skill lesser; /* with `demanding`, must not */
    bool demanding;
} SkillRange;

/* `solution` is one of the layout's, to start from. The layout's goal must not optimise. */
Annealer *annealer_new(const Puzzle *layout, const Grid *solution, SkillRange range, Random random,
                       Control *control);
void annealer_free(Annealer *annealer);
/* Walks on, for as long as `*ticks` lasts, to the next solution that costs nothing, and writes it
 * into the position. Its numbers allow no other. */
bool annealer_next(Annealer *annealer, int64_t *ticks, Grid *position);
/* The fewest undecided variables that it has met. */
int32_t annealer_best(const Annealer *annealer);
