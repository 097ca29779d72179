/* A StateTable of how many ways lead to each state. A state is a few small numbers, which are
 * packed into as few words as hold them; all the counts are as wide as the largest. */
#pragma once

#include "solve/budget.h"
#include "solve/state_table.h"

#include <gmp.h>

enum { MOST_FIELDS = 32 };

typedef struct {
    int32_t field;
    int32_t word;
    int32_t shift;
    uint64_t mask;
} Packing;

typedef struct {
    Packing at[MOST_FIELDS]; /* of the fields that are not always 0 */
    int32_t count;
    int32_t words;
} KeyLayout;

typedef struct {
    const KeyLayout *layout;
    StateTable table; /* its values are the counts' limbs */
    Budget budget;
    bool stopped; /* by the Control, or for want of memory: additions are lost from then on */
} StateCounts;

/* Each field runs from 0 to its `largest`. */
KeyLayout layout_for(const int32_t largest[MOST_FIELDS]);

StateCounts counts_new(const KeyLayout *layout, Control *control);
void counts_free(StateCounts *counts);
void counts_add(StateCounts *counts, const int32_t state[MOST_FIELDS], mpz_srcptr ways);
void counts_add_one(StateCounts *counts, const int32_t state[MOST_FIELDS]);
/* Fills in the state, and returns its ways through `view`, which needs no clearing. */
mpz_srcptr counts_row(const StateCounts *counts, int32_t row, int32_t state[MOST_FIELDS],
                      mpz_ptr view);

static inline int32_t counts_size(const StateCounts *counts) {
    return (int32_t)counts->table.count;
}
