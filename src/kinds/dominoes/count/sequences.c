#include "kinds/dominoes/count/sequences.h"

#include "core/numbers.h"

enum { ROWS_PER_PART = 256 }; /* enough that the parts come out even */

bool sequences_advance(SequenceCount *count, CountingDp *dp) {
    const bool goes_on = counting_advance(dp);
    if (goes_on && !count->divided &&
        dp->layer.count / ROWS_PER_PART >= (size_t)count->part.count) {
        count->divided = true;
        dp->share = count->part;
    }
    return goes_on;
}

void sequences_add(SequenceCount *count, mpz_srcptr sequences) {
    mpz_ptr sum = count->divided ? count->own : count->shared;
    mpz_add(sum, sum, sequences);
}

void sequences_known(const SequenceCount *count, mpz_ptr total) {
    const unsigned long parts = (unsigned long)larger(1, count->part.count);
    mpz_add_ui(total, count->shared, parts - 1 - (unsigned long)count->part.index);
    mpz_fdiv_q_ui(total, total, parts);
    mpz_add(total, total, count->own);
    if (mpz_cmp(count->floor, total) > 0)
        mpz_set(total, count->floor);
}

void sequences_report(const SequenceCount *count, double fraction) {
    mpz_t total;
    mpz_init(total);
    sequences_known(count, total);
    count_report(count->control, fraction, total);
    mpz_clear(total);
}

void ways_to_share(mpz_ptr ways, int32_t doubles, int32_t visits) {
    if (visits == 0)
        mpz_set_ui(ways, doubles == 0);
    else
        mpz_bin_uiui(ways, (unsigned long)(doubles + visits - 1), (unsigned long)doubles);
}
