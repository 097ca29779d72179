/* Pseudocost branching. A literal's pseudocost is how much choosing it has raised the relaxation's
 * objective so far, for the distance that its level had to go. */
#pragma once

#include "solve/linear/tableau.h"
#include "solve/propagator.h"

typedef struct {
    float gains;
    float trials;
} Pseudocost;

/* Both are by literal, and then two more entries: the totals of true and of false literals. */
typedef struct {
    const Pseudocost *shared;
    Pseudocost *own; /* learnt since the last merge */
} Pseudocosts;

/* Notes that choosing a literal which stood at `level` raised the objective by `gain`. */
void pseudocosts_learn(Pseudocosts *costs, const Model *model, Literal literal, float level,
                       float gain);
void pseudocosts_merge(Pseudocosts *costs, const Model *model, Pseudocost *shared);

/* The open variable that is best to branch on; NULL if none is fractional. */
const LpVariable *choose_fractional(const Pseudocosts *costs, const Propagator *state,
                                    const Tableau *tableau);
