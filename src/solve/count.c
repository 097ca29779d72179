#include "solve/count.h"

#include <string.h>

enum { LONGEST_IN_FULL = 24, LEADING_DIGITS = 4 };

Count count_new(void) {
    Count count = {.status = COUNT_STOPPED};
    mpz_init(count.total);
    return count;
}

void count_free(Count *count) {
    mpz_clear(count->total);
}

/* Digits are cut off, not rounded, so what it says is still a lower bound. */
void count_report(Control *control, double fraction, const mpz_t at_least) {
    char *digits = NEW(char, mpz_sizeinbase(at_least, 10) + 2);
    const size_t length = strlen(mpz_get_str(digits, 10, at_least));
    if (mpz_sgn(at_least) == 0)
        control_report(control, fraction, "counting");
    else if (length <= LONGEST_IN_FULL)
        control_report(control, fraction, "at least %s solution%s", digits,
                       mpz_cmp_ui(at_least, 1) == 0 ? "" : "s");
    else
        control_report(control, fraction, "at least %c.%.*se%zu solutions", digits[0],
                       LEADING_DIGITS - 1, digits + 1, length - 1);
    free(digits);
}

bool count_reaches(const mpz_t total, uint64_t limit) {
    return limit > 0 && mpz_cmp_ui(total, limit) >= 0;
}

void count_apply_limit(Count *count, uint64_t limit) {
    if (!count_reaches(count->total, limit))
        return;
    count->status = COUNT_LIMIT;
    mpz_set_ui(count->total, limit);
}

void count_take_turns(Count *count, const CountOptions *options) {
    if (options->parts == 0)
        return;
    mpz_add_ui(count->total, count->total, (unsigned long)(options->parts - options->part));
    mpz_fdiv_q_ui(count->total, count->total, (unsigned long)options->parts);
}
