/* Local search with constraint weights. It holds the cost below that of the best solution known,
 * mends one broken constraint after another, and makes those that stay broken weigh more. */
#pragma once

#include "solve/budget.h"
#include "solve/linear/integer_program.h"

typedef struct WeightedSearch WeightedSearch;

WeightedSearch *weighted_search_new(const IntegerProgram *program);
void weighted_search_free(WeightedSearch *search);
/* Goes on from where it was. Returns the cheapest solution that it meets, of those that cost no
 * more than `target`, for the caller to free; or NULL. It knows nothing of loops. */
Value *weighted_search_run(WeightedSearch *search, int32_t target, Budget budget);
