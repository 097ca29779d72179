/* Finds one solution of a decomposition that meets a goal. */
#pragma once

#include "solve/general/decomposition.h"

/* Sets the decomposition's values to the solution. If it is stopped, `found` tells whether they
 * hold one that obeys the rules. May bound the pieces of its components. */
Outcome find_solution(Decomposition *parts, Goal goal, Control *control, bool *found);
/* Improves a histogram of witnesses, for fewest or most, until it is proved best; false if stopped.
 * Leaves the component bounded to the best. */
bool search_for_best(Component *component, Control *control, Histogram *histogram);
