#include "kinds/dominoes/count/counting_dp.h"

#include <string.h>

static_assert(sizeof(mp_limb_t) == sizeof(Word), "a limb is stored as a word");

CountingDp counting_new(const int32_t largest[MOST_FIELDS], Control *control) {
    static const mp_limb_t ONE = 1;
    CountingDp dp = {.next.control = control, .budget = budget_of(control, UNLIMITED_TICKS)};
    int32_t word = 0;
    for (int32_t field = 0, shift = 0; field < MOST_FIELDS; field++) {
        const int32_t bits = largest[field] > 0 ? 1 + highest_bit((Word)largest[field]) : 0;
        if (shift + bits > WORD_BITS) {
            word++;
            shift = 0;
        }
        if (bits > 0)
            dp.packings[dp.packing_count++] = (Packing){field, word, shift, bits_below(bits)};
        shift += bits;
    }
    mpz_roinit_n(dp.ways, &ONE, 1);
    dp.stopped = !states_reset(&dp.next, word + 1, word + 2, 0);
    return dp;
}

bool counting_end(CountingDp *dp) {
    states_free(&dp->layer);
    states_free(&dp->next);
    return !dp->stopped;
}

void counting_add(CountingDp *dp, const int32_t state[MOST_FIELDS], mpz_srcptr ways) {
    if (mpz_sgn(ways) == 0 || dp->stopped)
        return;
    Word key[MOST_FIELDS / 2 + 1] = {0};
    for (int32_t i = 0; i < dp->packing_count; i++) {
        const Packing packing = dp->packings[i];
        assert((Word)state[packing.field] <= packing.mask);
        key[packing.word] |= (Word)state[packing.field] << packing.shift;
    }
    StateTable *table = &dp->next;
    const int32_t words = table->key_words;
    /* Half a limb is kept spare, so that no sum can overflow in fewer than 2^32 additions. */
    const int32_t limbs = (int32_t)((mpz_sizeinbase(ways, 2) + 32) / WORD_BITS) + 1;
    const bool fits =
        budget_spend(&dp->budget, 1 + limbs / 8) &&
        (words + limbs <= table->entry_words || states_widen(table, words + limbs + limbs / 8));
    Word *entry = fits ? states_find_or_add(table, key, hash_key(key, words)) : NULL;
    dp->stopped = entry == NULL;
    if (entry != NULL)
        mpn_add(entry + words, entry + words, table->entry_words - words, mpz_limbs_read(ways),
                (mp_size_t)mpz_size(ways));
}

bool counting_advance(CountingDp *dp) {
    states_free(&dp->layer);
    dp->layer = dp->next;
    dp->next = (StateTable){.control = dp->layer.control};
    dp->share = (Part){0};
    dp->row = 0;
    const int32_t words = dp->layer.key_words;
    dp->stopped = dp->stopped || control_stopped(dp->next.control) ||
                  !states_reset(&dp->next, words, words + 1, 0);
    return !dp->stopped && dp->layer.count > 0;
}

bool counting_take(CountingDp *dp) {
    while (!part_has_task(dp->share, (int64_t)dp->row))
        dp->row++;
    const StateTable *layer = &dp->layer;
    if (dp->stopped || dp->row >= layer->count)
        return false;
    const Word *key = states_entry(layer, dp->row++);
    memset(dp->state, 0, sizeof dp->state);
    for (int32_t i = 0; i < dp->packing_count; i++) {
        const Packing packing = dp->packings[i];
        dp->state[packing.field] = (int32_t)(key[packing.word] >> packing.shift & packing.mask);
    }
    mpz_roinit_n(dp->ways, key + layer->key_words, layer->entry_words - layer->key_words);
    return true;
}
