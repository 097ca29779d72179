/* A table from states to how many ways lead to them. A state is a few small numbers, which are
 * packed into as few words as hold them; all the counts are as wide as the largest. */
#pragma once

#include "solve/control.h"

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
} Layout;

typedef struct {
    const Layout *layout;
    Control *control;
    mp_limb_t *rows; /* each a key and then a count, in order of arrival */
    int32_t limbs;
    int32_t count;
    int32_t capacity;
    int32_t *slots; /* a hash table of rows, from 1; twice the capacity */
    size_t reserved;
    int64_t work;
    bool stopped; /* by the Control, or for want of memory: additions are lost from then on */
} Ledger;

/* Each field runs from 0 to its `largest`. */
Layout layout_for(const int32_t largest[MOST_FIELDS]);

Ledger ledger_new(const Layout *layout, Control *control);
void ledger_free(Ledger *ledger);
void ledger_add(Ledger *ledger, const int32_t state[MOST_FIELDS], mpz_srcptr ways);
void ledger_add_one(Ledger *ledger, const int32_t state[MOST_FIELDS]);
/* Fills in the state, and returns its ways through `view`, which needs no clearing. */
mpz_srcptr ledger_row(const Ledger *ledger, int32_t row, int32_t state[MOST_FIELDS], mpz_ptr view);
