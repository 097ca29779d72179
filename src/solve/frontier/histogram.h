/* A histogram of solutions by their number of pieces: how many, or one witness. */
#pragma once

#include "core/goal.h"
#include "solve/control.h"

#include <gmp.h>

/* Under GOAL_ANY all solutions are filed as having no pieces; under fewest or most only the best
 * are kept; under GOAL_EXACT, every size up to the goal, as others may supply the rest. */
typedef struct {
    Goal goal;
    bool witnesses; /* a bin holds a solution, as bits with one more set above them, not a count */
} SizeQuery;

typedef struct {
    SizeQuery query;
    int32_t fewest; /* the pieces of the first bin */
    int32_t count;  /* of bins; the first and the last are not zero */
    mpz_t *bins;
} Histogram;

/* Follows a long job. `notice` returns false once it has seen enough. */
typedef struct {
    bool (*notice)(void *context, double fraction, const Histogram *so_far);
    void *context;
} DpObserver;

/* Leaves it empty, and fit for use. */
void histogram_free(Histogram *histogram);
/* Of two witnesses it keeps the smaller number, so the order of arrival does not matter. */
void histogram_add_big(Histogram *histogram, int32_t pieces, const mpz_t amount);
void histogram_add_small(Histogram *histogram, int32_t pieces, uint64_t amount);
void histogram_add_all(Histogram *histogram, const Histogram *more);
/* Makes it count the pairs of its own solutions with the other's; no bin passes a nonzero `cap`. */
void histogram_multiply(Histogram *histogram, const Histogram *other, uint64_t cap);
/* How many meet the goal. */
void histogram_total(const Histogram *histogram, mpz_t total);

static inline int32_t histogram_most(const Histogram *histogram) {
    return histogram->fewest + histogram->count - 1;
}

static inline bool observer_notice(const DpObserver *observer, double fraction,
                                   const Histogram *so_far) {
    return observer == NULL || observer->notice(observer->context, fraction, so_far);
}
