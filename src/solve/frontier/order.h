/* Chooses the order in which a sweep passes a region's variables, which decides its cost. */
#pragma once

#include "solve/frontier/width.h"

/* Tries no longer than the sweep itself would take, nor than `most_work`, of which a millisecond
 * does some 300,000. Gives up on orders that cost more than `most_cost`. The caller frees it. */
Order order_variables(const Region *region, int64_t most_work, double most_cost, Control *control);
