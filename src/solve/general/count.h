/* Counts the solutions of a split that meet a goal. */
#pragma once

#include "solve/count.h"
#include "solve/general/component.h"

/* `split` is of `whole`. May bound the pieces of its regions. `limit` is 0 for none. */
void measure_split(const Region *whole, Split *split, Goal goal, uint64_t limit, Control *control,
                   Count *count);
