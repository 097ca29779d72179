/* Examples of each region of a split, and the solutions that can be put together from them. */
#pragma once

#include "solve/general/component.h"

typedef struct {
    const Split *split;
    Goal goal;        /* for the whole, with the split's own pieces */
    Census *censuses; /* by region */
} Examples;

Examples examples_new(const Split *split, Goal goal);
void examples_free(Examples *examples);
/* Writes the solution that comes nearest to the goal into the split's values. False if some region
 * has no example. */
bool examples_combine(const Examples *examples);
