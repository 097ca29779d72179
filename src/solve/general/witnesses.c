#include "solve/general/witnesses.h"

#include <assert.h>

Witnesses witnesses_new(const Decomposition *parts, Goal goal) {
    const Witnesses witnesses = {parts, goal, NEW(Histogram, parts->components.count)};
    /* A witness with too many pieces is still a start, so none is turned away. */
    const Goal kept = goal.kind == GOAL_EXACT ? goal_exactly(INT32_MAX) : goal;
    for (int32_t i = 0; i < parts->components.count; i++)
        witnesses.histograms[i].query = (SizeQuery){.goal = kept, .witnesses = true};
    return witnesses;
}

void witnesses_free(Witnesses *witnesses) {
    for (int32_t i = 0; i < witnesses->parts->components.count; i++)
        histogram_free(&witnesses->histograms[i]);
    free(witnesses->histograms);
}

/* Bit n of item i: can the components before the ith have n pieces more than their fewest? */
static mpz_t *reachable_sums(const Witnesses *witnesses) {
    const int32_t count = witnesses->parts->components.count;
    mpz_t *sums = NEW(mpz_t, count + 1);
    mpz_t shifted;
    mpz_init(shifted);
    mpz_init_set_ui(sums[0], 1);
    for (int32_t i = 0; i < count; i++) {
        mpz_init(sums[i + 1]);
        for (int32_t bin = 0; bin < witnesses->histograms[i].count; bin++) {
            if (mpz_sgn(witnesses->histograms[i].bins[bin]) == 0)
                continue;
            mpz_mul_2exp(shifted, sums[i], (mp_bitcnt_t)bin);
            mpz_ior(sums[i + 1], sums[i + 1], shifted);
        }
    }
    mpz_clear(shifted);
    return sums;
}

static bool has_sum(const mpz_t sums, int32_t sum) {
    return sum >= 0 && mpz_tstbit(sums, (mp_bitcnt_t)sum);
}

static int32_t nearest_sum(const mpz_t sums, int32_t wanted) {
    int32_t nearest = 0;
    for (int32_t sum = 1; sum < (int32_t)mpz_sizeinbase(sums, 2); sum++)
        if (has_sum(sums, sum) && abs(sum - wanted) < abs(nearest - wanted))
            nearest = sum;
    return nearest;
}

bool witnesses_combine(const Witnesses *witnesses) {
    const Decomposition *parts = witnesses->parts;
    int32_t wanted = witnesses->goal.pieces - parts->pieces;
    for (int32_t i = 0; i < parts->components.count; i++) {
        if (witnesses->histograms[i].count == 0)
            return false;
        wanted -= witnesses->histograms[i].fewest;
    }
    mpz_t *sums = reachable_sums(witnesses);
    int32_t sum = nearest_sum(sums[parts->components.count], wanted);
    for (int32_t i = parts->components.count - 1; i >= 0; i--) {
        const Histogram *histogram = &witnesses->histograms[i];
        int32_t bin = 0;
        while (mpz_sgn(histogram->bins[bin]) == 0 || !has_sum(sums[i], sum - bin))
            bin++;
        assert(bin < histogram->count);
        component_unpack(&parts->components.at[i], histogram->bins[bin], parts->values);
        sum -= bin;
        mpz_clear(sums[i + 1]);
    }
    mpz_clear(sums[0]);
    free(sums);
    return true;
}
