/* Known solutions of each component, and the solutions of the whole that they make up. */
#pragma once

#include "solve/general/decomposition.h"

typedef struct {
    const Decomposition *parts;
    Goal goal;             /* for the whole, with the decomposition's own pieces */
    Histogram *histograms; /* by component */
} Witnesses;

Witnesses witnesses_new(const Decomposition *parts, Goal goal);
void witnesses_free(Witnesses *witnesses);
/* Writes the solution that comes nearest to the goal into the decomposition's values. False if some
 * component has no witness. */
bool witnesses_combine(const Witnesses *witnesses);
