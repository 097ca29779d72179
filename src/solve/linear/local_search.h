/* Local search with constraint weights. It holds the cost below that of the best solution known,
 * mends one broken constraint after another, and makes those that stay broken weigh more. */
#pragma once

#include "solve/budget.h"
#include "solve/linear/integer_program.h"

typedef struct WeightedSearch WeightedSearch;

/* It knows nothing of loops, and is poor at keeping helpers in step with their cells. */
bool suits_weighted_search(const Model *model);
WeightedSearch *weighted_search_new(const IntegerProgram *program);
void weighted_search_free(WeightedSearch *search);
/* Goes on from where it was. Returns the cheapest solution that it meets, of those that cost no
 * more than `target`, for the caller to free; or NULL.  */
Value *weighted_search_run(WeightedSearch *search, int32_t target, Budget budget);
