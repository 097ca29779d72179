/* The one unit of work. A search that may give up counts ticks, never seconds, so that what it
 * finds does not depend on the machine or its load. A tick is some 50 ns of work. */
#pragma once

#include "solve/control.h"

#include <stdint.h>

#define UNLIMITED_TICKS (INT64_MAX / 2)

enum { TICKS_PER_MILLISECOND = 20000, TICKS_BETWEEN_POLLS = 2048 };

/* For one thread. */
typedef struct {
    Control *control;
    int64_t left;     /* negative once it is spent, or the job is stopped */
    int64_t unpolled; /* spent since the Control was last asked */
} Budget;

static inline Budget budget_of(Control *control, int64_t ticks) {
    return (Budget){.control = control, .left = ticks};
}

static inline bool budget_is_spent(const Budget *budget) {
    return budget->left < 0;
}

/* False if the search must return. Cheap enough for every node. */
static inline bool budget_spend(Budget *budget, int64_t ticks) {
    budget->left -= ticks;
    budget->unpolled += ticks;
    if (budget->unpolled >= TICKS_BETWEEN_POLLS) {
        control_charge(budget->control, budget->unpolled);
        budget->unpolled = 0;
        if (control_stopped(budget->control))
            budget->left = -1;
    }
    return !budget_is_spent(budget);
}
