#include "kinds/dominoes/count/state_counts.h"

#include <assert.h>
#include <string.h>

static_assert(sizeof(mp_limb_t) == sizeof(Word), "a limb is stored as a word");

KeyLayout layout_for(const int32_t largest[MOST_FIELDS]) {
    KeyLayout layout = {.words = 1};
    int32_t shift = 0;
    for (int32_t field = 0; field < MOST_FIELDS; field++) {
        int32_t bits = 0;
        while (largest[field] >> bits != 0)
            bits++;
        if (shift + bits > GMP_NUMB_BITS) {
            layout.words++;
            shift = 0;
        }
        if (bits > 0)
            layout.at[layout.count++] =
                (Packing){field, layout.words - 1, shift, ((uint64_t)1 << bits) - 1};
        shift += bits;
    }
    return layout;
}

StateCounts counts_new(const KeyLayout *layout, Control *control) {
    StateCounts counts = {
        .layout = layout, .table.control = control, .budget = budget_of(control, UNLIMITED_TICKS)};
    counts.stopped = !states_reset(&counts.table, layout->words, layout->words + 1, 0);
    return counts;
}

void counts_free(StateCounts *counts) {
    states_free(&counts->table);
}

/* Half a limb is kept spare, so that no sum can overflow in fewer than 2^32 additions. */
static Word *entry_for(StateCounts *counts, const Word *key, mpz_srcptr ways) {
    StateTable *table = &counts->table;
    const int32_t limbs = (int32_t)((mpz_sizeinbase(ways, 2) + 32) / WORD_BITS) + 1;
    if (!budget_spend(&counts->budget, 1 + limbs / 8) || table->count == INT32_MAX ||
        (table->key_words + limbs > table->entry_words &&
         !states_widen(table, table->key_words + limbs + limbs / 8)))
        return NULL;
    return states_find_or_add(table, key, hash_key(key, table->key_words));
}

void counts_add(StateCounts *counts, const int32_t state[MOST_FIELDS], mpz_srcptr ways) {
    if (mpz_sgn(ways) == 0 || counts->stopped)
        return;
    const KeyLayout *layout = counts->layout;
    Word key[MOST_FIELDS / 2 + 1] = {0};
    for (const Packing *packing = layout->at; packing < layout->at + layout->count; packing++) {
        assert((Word)state[packing->field] <= packing->mask);
        key[packing->word] |= (Word)state[packing->field] << packing->shift;
    }
    Word *entry = entry_for(counts, key, ways);
    counts->stopped = entry == NULL;
    if (entry != NULL)
        mpn_add(entry + layout->words, entry + layout->words,
                counts->table.entry_words - layout->words, mpz_limbs_read(ways),
                (mp_size_t)mpz_size(ways));
}

void counts_add_one(StateCounts *counts, const int32_t state[MOST_FIELDS]) {
    const mp_limb_t one = 1;
    mpz_t view;
    counts_add(counts, state, mpz_roinit_n(view, &one, 1));
}

mpz_srcptr counts_row(const StateCounts *counts, int32_t row, int32_t state[MOST_FIELDS],
                      mpz_ptr view) {
    const KeyLayout *layout = counts->layout;
    const Word *key = states_entry(&counts->table, (size_t)row);
    memset(state, 0, MOST_FIELDS * sizeof(int32_t));
    for (const Packing *packing = layout->at; packing < layout->at + layout->count; packing++)
        state[packing->field] = (int32_t)(key[packing->word] >> packing->shift & packing->mask);
    return mpz_roinit_n(view, key + layout->words, counts->table.entry_words - layout->words);
}
