/* Chooses the order in which the DP passes a component's variables, which decides its cost. */
#pragma once

#include "solve/frontier/width.h"

/* Tries no longer than the DP itself would take, nor than `ticks`. Gives up on orders that cost
 * more than `most_cost`. The caller frees it. */
VariableOrder order_variables(const Component *component, int64_t ticks, double most_cost,
                              Control *control);
