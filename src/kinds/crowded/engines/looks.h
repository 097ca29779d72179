/* The searches here count their work finer than in ticks: in looks at one cell, of a few
 * nanoseconds each. Seeded puzzles depend on the exact counts, so none may be rounded. */
#pragma once

#include "solve/budget.h"

enum { LOOKS_PER_TICK = 16 };

/* As budget_spend(), for a budget whose `left` is in looks. The Control is charged in ticks. */
static inline bool spend_looks(Budget *budget, int32_t looks) {
    const int32_t ticks = (looks + LOOKS_PER_TICK - 1) / LOOKS_PER_TICK;
    budget->left -= looks - ticks;
    return budget_spend(budget, ticks);
}
