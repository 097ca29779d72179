/* An allowance of work. Unlike a time limit, it runs out at the same point on every machine. */
#pragma once

#include "solve/control.h"

#define UNLIMITED_EFFORT (INT64_MAX / 2)

/* A unit is one look at one cell: a few nanoseconds. */
typedef struct {
    Control *control;
    int64_t left;
    int32_t unchecked; /* spent since the control was last asked */
} Effort;

static inline bool effort_is_spent(const Effort *effort) {
    return effort->left < 0;
}

/* False once the allowance has run out, or the job is stopped. */
static inline bool effort_spend(Effort *effort, int32_t units) {
    enum { UNITS_BETWEEN_CHECKS = 1 << 16 };
    effort->left -= units;
    effort->unchecked += units;
    if (effort->unchecked >= UNITS_BETWEEN_CHECKS) {
        effort->unchecked = 0;
        if (control_stopped(effort->control))
            effort->left = -1;
    }
    return !effort_is_spent(effort);
}

/* Shares out a sequence of tasks that every worker walks through alike: each goes to the first
 * worker that reaches it. `next` is shared, and `index` is the worker's own place. */
static inline bool claim_task(_Atomic int64_t *next, int64_t index) {
    return atomic_compare_exchange_strong(next, &index, index + 1);
}
