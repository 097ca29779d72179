/* Finds one solution of a split that meets a goal. */
#pragma once

#include "solve/general/component.h"
#include "solve/solve.h"

typedef struct {
    Outcome outcome;
    bool found; /* the split's values hold a solution; if stopped, it may miss the goal */
} Discovery;

/* `split` is of `whole`. May bound the pieces of its regions. */
Discovery find_solution(const Region *whole, Split *split, Goal goal, Control *control);
/* Improves a census of examples, for fewest or most, until it is proved best; false if stopped.
 * Leaves the region bounded to the best. */
bool search_for_best(Region *region, Control *control, Census *census);
