/* Counts the solutions of a decomposition that meet a goal. */
#pragma once

#include "solve/count.h"
#include "solve/general/decomposition.h"

/*  May bound the pieces of its components. `limit` is 0 for none. */
void count_decomposition(Decomposition *parts, Goal goal, uint64_t limit, Control *control,
                         Count *count);
