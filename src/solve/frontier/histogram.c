#include "solve/frontier/histogram.h"

#include "core/memory.h"
#include "core/numbers.h"

#include <string.h>

void histogram_free(Histogram *histogram) {
    for (int32_t i = 0; i < histogram->count; i++)
        mpz_clear(histogram->bins[i]);
    free(histogram->bins);
    *histogram = (Histogram){.query = histogram->query};
}

static mpz_ptr open_bin(Histogram *histogram, int32_t pieces) {
    if (histogram->count == 0)
        histogram->fewest = pieces;
    const int32_t before = larger(0, histogram->fewest - pieces);
    const int32_t after = larger(0, pieces - histogram_most(histogram));
    if (before + after > 0) {
        const int32_t count = histogram->count + before + after;
        histogram->bins = reallocate(histogram->bins, (size_t)count, sizeof(mpz_t));
        memmove(histogram->bins + before, histogram->bins,
                (size_t)histogram->count * sizeof(mpz_t));
        for (int32_t i = 0; i < before + after; i++)
            mpz_init(histogram->bins[before > 0 ? i : histogram->count + i]);
        histogram->fewest -= before;
        histogram->count = count;
    }
    return histogram->bins[pieces - histogram->fewest];
}

/* NULL if solutions of that size are of no interest. */
static mpz_ptr bin_for(Histogram *histogram, int32_t pieces) {
    const Goal goal = histogram->query.goal;
    if (goal.kind == GOAL_EXACT && pieces > goal.pieces)
        return NULL;
    if (histogram->count > 0 && goal_prefers(goal, histogram->fewest, pieces))
        return NULL;
    if (goal_prefers(goal, pieces, histogram->fewest))
        histogram_free(histogram);
    return open_bin(histogram, goal.kind == GOAL_ANY ? 0 : pieces);
}

void histogram_add_big(Histogram *histogram, int32_t pieces, const mpz_t amount) {
    mpz_ptr bin = mpz_sgn(amount) != 0 ? bin_for(histogram, pieces) : NULL;
    if (bin == NULL)
        return;
    if (!histogram->query.witnesses)
        mpz_add(bin, bin, amount);
    else if (mpz_sgn(bin) == 0 || mpz_cmp(amount, bin) < 0)
        mpz_set(bin, amount);
}

void histogram_add_small(Histogram *histogram, int32_t pieces, uint64_t amount) {
    const mp_limb_t limb = amount;
    mpz_t view;
    histogram_add_big(histogram, pieces, mpz_roinit_n(view, &limb, 1));
}

void histogram_add_all(Histogram *histogram, const Histogram *more) {
    for (int32_t i = 0; i < more->count; i++)
        histogram_add_big(histogram, more->fewest + i, more->bins[i]);
}

void histogram_multiply(Histogram *histogram, const Histogram *other, uint64_t cap) {
    Histogram product = {.query = histogram->query};
    for (int32_t i = 0; i < histogram->count; i++) {
        for (int32_t j = 0; j < other->count && mpz_sgn(histogram->bins[i]) != 0; j++) {
            const int32_t pieces = histogram->fewest + i + other->fewest + j;
            mpz_ptr bin = mpz_sgn(other->bins[j]) != 0 ? bin_for(&product, pieces) : NULL;
            if (bin == NULL)
                continue;
            mpz_addmul(bin, histogram->bins[i], other->bins[j]);
            if (cap != 0 && mpz_cmp_ui(bin, cap) > 0)
                mpz_set_ui(bin, cap);
        }
    }
    histogram_free(histogram);
    *histogram = product;
}

void histogram_total(const Histogram *histogram, mpz_t total) {
    const Goal goal = histogram->query.goal;
    const int32_t bin = goal.kind == GOAL_EXACT ? goal.pieces - histogram->fewest : 0;
    if (bin >= 0 && bin < histogram->count)
        mpz_set(total, histogram->bins[bin]);
    else
        mpz_set_ui(total, 0);
}
