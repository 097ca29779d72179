/* Dynamic programming that counts the ways to each state, layer by layer. A state is a few small
 * numbers, which are packed into as few words as hold them; all the counts of a layer are as wide
 * as its largest. */
#pragma once

#include "solve/budget.h"
#include "solve/parallel.h"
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
    Packing packings[MOST_FIELDS]; /* of the fields that are not always 0 */
    int32_t packing_count;
    StateTable layer; /* its values are the counts' limbs */
    StateTable next;
    Part share; /* of the layer's rows, the ones to take */
    size_t row;
    int32_t state[MOST_FIELDS]; /* the one taken last, which the caller may change */
    mpz_t ways;                 /* that lead to it, read-only; 1 to begin with */
    Budget budget;
    bool stopped; /* by the Control, or for want of memory: nothing more is added or taken */
} CountingDp;

/* Each field runs from 0 to its `largest`. */
CountingDp counting_new(const int32_t largest[MOST_FIELDS], Control *control);
/* Frees it. False if it was stopped. */
bool counting_end(CountingDp *dp);
/* Adds ways to a state of the next layer. */
void counting_add(CountingDp *dp, const int32_t state[MOST_FIELDS], mpz_srcptr ways);
/* Moves on to the next layer. False if that is empty, or if it was stopped. */
bool counting_advance(CountingDp *dp);
/* Sets `state` and `ways` from the layer's next row; false if there is none. */
bool counting_take(CountingDp *dp);
