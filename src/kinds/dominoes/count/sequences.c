#include "kinds/dominoes/count/sequences.h"

enum { ROWS_PER_PART = 256 }; /* enough that the parts come out even */

Rows sequences_rows(SequenceCount *count, const Ledger *ledger) {
    if (count->divided || ledger->count / ROWS_PER_PART < count->parts)
        return (Rows){0, 1};
    count->divided = true;
    return (Rows){count->part, count->parts};
}

void sequences_add(SequenceCount *count, mpz_srcptr sequences) {
    mpz_ptr sum = count->divided ? count->own : count->shared;
    mpz_add(sum, sum, sequences);
}

void sequences_known(const SequenceCount *count, mpz_ptr total) {
    mpz_add_ui(total, count->shared, (unsigned long)(count->parts - 1 - count->part));
    mpz_fdiv_q_ui(total, total, (unsigned long)count->parts);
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
