#include "solve/frontier/histogram.h"

#include "core/memory.h"
#include "core/numbers.h"

#include <string.h>

void census_free(Census *census) {
    for (int32_t i = 0; i < census->count; i++)
        mpz_clear(census->bins[i]);
    free(census->bins);
    *census = (Census){.question = census->question};
}

static mpz_ptr open_bin(Census *census, int32_t pieces) {
    if (census->count == 0)
        census->fewest = pieces;
    const int32_t before = larger(0, census->fewest - pieces);
    const int32_t after = larger(0, pieces - census_most(census));
    if (before + after > 0) {
        const int32_t count = census->count + before + after;
        census->bins = reallocate(census->bins, (size_t)count, sizeof(mpz_t));
        memmove(census->bins + before, census->bins, (size_t)census->count * sizeof(mpz_t));
        for (int32_t i = 0; i < before + after; i++)
            mpz_init(census->bins[before > 0 ? i : census->count + i]);
        census->fewest -= before;
        census->count = count;
    }
    return census->bins[pieces - census->fewest];
}

/* NULL if solutions of that size are of no interest. */
static mpz_ptr bin_for(Census *census, int32_t pieces) {
    const Goal goal = census->question.goal;
    if (goal.kind == GOAL_EXACT && pieces > goal.pieces)
        return NULL;
    if (census->count > 0 && goal_prefers(goal, census->fewest, pieces))
        return NULL;
    if (goal_prefers(goal, pieces, census->fewest))
        census_free(census);
    return open_bin(census, goal.kind == GOAL_ANY ? 0 : pieces);
}

void census_add_big(Census *census, int32_t pieces, const mpz_t amount) {
    mpz_ptr bin = mpz_sgn(amount) != 0 ? bin_for(census, pieces) : NULL;
    if (bin == NULL)
        return;
    if (!census->question.examples)
        mpz_add(bin, bin, amount);
    else if (mpz_sgn(bin) == 0 || mpz_cmp(amount, bin) < 0)
        mpz_set(bin, amount);
}

void census_add_small(Census *census, int32_t pieces, uint64_t amount) {
    const mp_limb_t limb = amount;
    mpz_t view;
    census_add_big(census, pieces, mpz_roinit_n(view, &limb, 1));
}

void census_add_all(Census *census, const Census *more) {
    for (int32_t i = 0; i < more->count; i++)
        census_add_big(census, more->fewest + i, more->bins[i]);
}

void census_multiply(Census *census, const Census *other, uint64_t cap) {
    Census product = {.question = census->question};
    for (int32_t i = 0; i < census->count; i++) {
        for (int32_t j = 0; j < other->count && mpz_sgn(census->bins[i]) != 0; j++) {
            const int32_t pieces = census->fewest + i + other->fewest + j;
            mpz_ptr bin = mpz_sgn(other->bins[j]) != 0 ? bin_for(&product, pieces) : NULL;
            if (bin == NULL)
                continue;
            mpz_addmul(bin, census->bins[i], other->bins[j]);
            if (cap != 0 && mpz_cmp_ui(bin, cap) > 0)
                mpz_set_ui(bin, cap);
        }
    }
    census_free(census);
    *census = product;
}

void census_total(const Census *census, mpz_t total) {
    const Goal goal = census->question.goal;
    const int32_t bin = goal.kind == GOAL_EXACT ? goal.pieces - census->fewest : 0;
    if (bin >= 0 && bin < census->count)
        mpz_set(total, census->bins[bin]);
    else
        mpz_set_ui(total, 0);
}
