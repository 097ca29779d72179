/* Finds one solution of a decomposition that meets a goal. */
#pragma once

#include "solve/general/decomposition.h"
#include "solve/solve.h"

typedef struct {
    Outcome outcome;
    bool found; /* the decomposition's values hold a solution; if stopped, it may miss the goal */
} Discovery;

/*  May bound the pieces of its components. */
Discovery find_solution(Decomposition *parts, Goal goal, Control *control);
/* Improves a histogram of witnesses, for fewest or most, until it is proved best; false if stopped.
 * Leaves the component bounded to the best. */
bool search_for_best(Component *component, Control *control, Histogram *histogram);
