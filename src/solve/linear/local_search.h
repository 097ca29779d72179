/* Local search with constraint weights. It holds the cost below that of the best solution known,
 * mends one broken constraint after another, and makes those that stay broken weigh more.
 * Without it the fewest knights on 16x15 take 2.7 s and not 1.0, and on 30x30 the best after two
 * seconds is 300 and not 139. */
#pragma once

#include "solve/budget.h"
#include "solve/linear/integer_program.h"

typedef struct WeightedSearch WeightedSearch;

/* NULL if it does not suit: it knows nothing of loops, and is poor at keeping helpers in step with
 * their cells. */
WeightedSearch *weighted_search_new(const IntegerProgram *program);
void weighted_search_free(WeightedSearch *search);
/* Goes on from where it was. Returns the cheapest solution that it meets, of those that cost no
 * more than `target`, for the caller to free; or NULL.  */
Value *weighted_search_run(WeightedSearch *search, int32_t target, Budget budget);
