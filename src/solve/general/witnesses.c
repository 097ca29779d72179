#include "solve/general/witnesses.h"

Examples examples_new(const Split *split, Goal goal) {
    const Examples examples = {split, goal, NEW(Census, split->regions.count)};
    /* An example with too many pieces is still a start, so none is turned away. */
    const Goal kept = goal.kind == GOAL_EXACT ? goal_exactly(INT32_MAX) : goal;
    for (int32_t i = 0; i < split->regions.count; i++)
        examples.censuses[i].question = (Question){.goal = kept, .examples = true};
    return examples;
}

void examples_free(Examples *examples) {
    for (int32_t i = 0; i < examples->split->regions.count; i++)
        census_free(&examples->censuses[i]);
    free(examples->censuses);
}

/* Bit n of item i: can the regions before the ith have n pieces more than their fewest? */
static mpz_t *reachable_sums(const Examples *examples) {
    const int32_t count = examples->split->regions.count;
    mpz_t *sums = NEW(mpz_t, count + 1);
    mpz_t shifted;
    mpz_init(shifted);
    mpz_init_set_ui(sums[0], 1);
    for (int32_t i = 0; i < count; i++) {
        mpz_init(sums[i + 1]);
        for (int32_t bin = 0; bin < examples->censuses[i].count; bin++) {
            if (mpz_sgn(examples->censuses[i].bins[bin]) == 0)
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

bool examples_combine(const Examples *examples) {
    const Split *split = examples->split;
    int32_t wanted = examples->goal.pieces - split->pieces;
    for (int32_t i = 0; i < split->regions.count; i++) {
        if (examples->censuses[i].count == 0)
            return false;
        wanted -= examples->censuses[i].fewest;
    }
    mpz_t *sums = reachable_sums(examples);
    int32_t sum = nearest_sum(sums[split->regions.count], wanted);
    for (int32_t i = split->regions.count - 1; i >= 0; i--) {
        const Census *census = &examples->censuses[i];
        int32_t bin = 0;
        while (mpz_sgn(census->bins[bin]) == 0 || !has_sum(sums[i], sum - bin))
            bin++;
        region_unpack(&split->regions.at[i], census->bins[bin], split->values);
        sum -= bin;
        mpz_clear(sums[i + 1]);
    }
    mpz_clear(sums[0]);
    free(sums);
    return true;
}
