#include "kinds/dominoes/count/ledger.h"

#include "core/memory.h"
#include "core/numbers.h"
#include "core/random.h"

#include <string.h>

enum { FIRST_CAPACITY = 8, LARGEST_CAPACITY = 1 << 29, CHECK_EVERY = 1 << 14 };

Layout layout_for(const int32_t largest[MOST_FIELDS]) {
    Layout layout = {.words = 1};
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

Ledger ledger_new(const Layout *layout, Control *control) {
    return (Ledger){.layout = layout, .control = control, .limbs = 1};
}

void ledger_free(Ledger *ledger) {
    control_release(ledger->control, ledger->reserved);
    free(ledger->rows);
    free(ledger->slots);
}

static mp_limb_t *key_of(const Ledger *ledger, int32_t row) {
    return &ledger->rows[(size_t)row * (size_t)(ledger->layout->words + ledger->limbs)];
}

static bool keep_going(Ledger *ledger, int32_t work) {
    ledger->work += work;
    if (ledger->work >= CHECK_EVERY) {
        ledger->work = 0;
        ledger->stopped = ledger->stopped || control_stopped(ledger->control);
    }
    return !ledger->stopped;
}

/* The slot that holds the key, or the empty one where it belongs. */
static int32_t *slot_for(const Ledger *ledger, const mp_limb_t *key) {
    const int32_t words = ledger->layout->words;
    const uint64_t mask = 2 * (uint64_t)ledger->capacity - 1;
    uint64_t index = 0;
    for (int32_t word = 0; word < words; word++)
        index = scramble(index + key[word]);
    for (;; index++) {
        int32_t *slot = &ledger->slots[index & mask];
        if (*slot == 0 || mpn_cmp(key_of(ledger, *slot - 1), key, words) == 0)
            return slot;
    }
}

static bool rebuild(Ledger *ledger, int32_t capacity, int32_t limbs) {
    const size_t width = (size_t)ledger->layout->words + (size_t)limbs;
    const size_t bytes = (size_t)capacity * (width * sizeof(mp_limb_t) + 2 * sizeof(int32_t));
    if (capacity > LARGEST_CAPACITY || !control_reserve(ledger->control, bytes)) {
        ledger->stopped = true;
        return false;
    }
    Ledger old = *ledger;
    ledger->rows = NEW(mp_limb_t, (size_t)capacity * width);
    ledger->slots = NEW(int32_t, 2 * capacity);
    ledger->capacity = capacity;
    ledger->limbs = limbs;
    ledger->reserved = bytes;
    for (int32_t row = 0; row < old.count && keep_going(ledger, old.limbs); row++) {
        mpn_copyi(key_of(ledger, row), key_of(&old, row), old.layout->words + old.limbs);
        *slot_for(ledger, key_of(ledger, row)) = row + 1;
    }
    ledger_free(&old);
    return !ledger->stopped;
}

/* Half a limb is kept spare, so that no sum can overflow in fewer than 2^32 additions. */
static bool make_room(Ledger *ledger, mpz_srcptr ways) {
    const int32_t limbs = (int32_t)((mpz_sizeinbase(ways, 2) + 32) / GMP_NUMB_BITS) + 1;
    if (limbs > ledger->limbs &&
        !rebuild(ledger, larger(ledger->capacity, FIRST_CAPACITY), limbs + limbs / 8))
        return false;
    return ledger->count < ledger->capacity ||
           rebuild(ledger, larger(2 * ledger->capacity, FIRST_CAPACITY), ledger->limbs);
}

void ledger_add(Ledger *ledger, const int32_t state[MOST_FIELDS], mpz_srcptr ways) {
    if (mpz_sgn(ways) == 0 || !keep_going(ledger, ledger->limbs) || !make_room(ledger, ways))
        return;
    const Layout *layout = ledger->layout;
    mp_limb_t *key = key_of(ledger, ledger->count);
    mpn_zero(key, layout->words);
    for (const Packing *packing = layout->at; packing < layout->at + layout->count; packing++)
        key[packing->word] |= (mp_limb_t)state[packing->field] << packing->shift;
    int32_t *slot = slot_for(ledger, key);
    if (*slot == 0)
        *slot = ++ledger->count;
    mp_limb_t *sum = key_of(ledger, *slot - 1) + layout->words;
    mpn_add(sum, sum, ledger->limbs, mpz_limbs_read(ways), (mp_size_t)mpz_size(ways));
}

void ledger_add_one(Ledger *ledger, const int32_t state[MOST_FIELDS]) {
    const mp_limb_t one = 1;
    mpz_t view;
    ledger_add(ledger, state, mpz_roinit_n(view, &one, 1));
}

mpz_srcptr ledger_row(const Ledger *ledger, int32_t row, int32_t state[MOST_FIELDS], mpz_ptr view) {
    const Layout *layout = ledger->layout;
    const mp_limb_t *key = key_of(ledger, row);
    memset(state, 0, MOST_FIELDS * sizeof(int32_t));
    for (const Packing *packing = layout->at; packing < layout->at + layout->count; packing++)
        state[packing->field] = (int32_t)(key[packing->word] >> packing->shift & packing->mask);
    return mpz_roinit_n(view, key + layout->words, ledger->limbs);
}
