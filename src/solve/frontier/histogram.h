/* What is known of some solutions, by their number of pieces: how many, or one example. */
#pragma once

#include "core/goal.h"
#include "solve/control.h"

#include <gmp.h>

/* Under GOAL_ANY all solutions are filed as having no pieces; under fewest or most only the best
 * are kept; under GOAL_EXACT, every size up to the goal, as other regions may supply the rest. */
typedef struct {
    Goal goal;
    bool examples; /* a bin holds a solution, as bits with one more set above them, not a count */
} Question;

typedef struct {
    Question question;
    int32_t fewest; /* the pieces of the first bin */
    int32_t count;  /* of bins; the first and the last are not zero */
    mpz_t *bins;
} Census;

/* Follows a long job. `notice` returns false once it has seen enough. */
typedef struct {
    bool (*notice)(void *context, double fraction, const Census *so_far);
    void *context;
} Watcher;

/* Leaves it empty, and fit for use. */
void census_free(Census *census);
/* Of two examples it keeps the smaller number, so the order of arrival does not matter. */
void census_add_big(Census *census, int32_t pieces, const mpz_t amount);
void census_add_small(Census *census, int32_t pieces, uint64_t amount);
void census_add_all(Census *census, const Census *more);
/* Makes it count the pairs of its own solutions with the other's; no bin passes a nonzero `cap`. */
void census_multiply(Census *census, const Census *other, uint64_t cap);
/* How many meet the goal. */
void census_total(const Census *census, mpz_t total);

static inline int32_t census_most(const Census *census) {
    return census->fewest + census->count - 1;
}

static inline bool watcher_notice(const Watcher *watcher, double fraction, const Census *so_far) {
    return watcher == NULL || watcher->notice(watcher->context, fraction, so_far);
}
