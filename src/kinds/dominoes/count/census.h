/* Counts sequences of pips, by one of three methods. */
#pragma once

#include "kinds/dominoes/count/ledger.h"
#include "kinds/dominoes/stock.h"

typedef struct {
    Stock stock;
    int32_t start;  /* or NO_PIPS */
    int32_t fewest; /* stones; at least 1 */
    int32_t most;
    int32_t part; /* from 0 */
    int32_t parts;
    Control *control;
    /* A method begins undivided. Once it has states enough it keeps only its part of them. */
    bool divided;
    mpz_t own;    /* sequences found after that */
    mpz_t shared; /* those found before, which the parts deal out in turn */
    mpz_t floor;  /* known to exist before the count began */
} Census;

/* Each returns false if stopped or short of memory, with the sums still lower bounds. */
/* Stone by stone, remembering which are left. For short chains, and few copies. */
bool count_by_leftovers(Census *census);
/* Sort by sort, choosing how many lie each way round. For chains that leave few stones out. */
bool count_by_directions(Census *census);
/* As if no sort ran out, and then correcting for that. For far more stones than room. */
bool count_by_excess(Census *census);
bool excess_takes_fewer_states(const Census *census, double limit);

/* Which rows of a ledger to carry on with: every `stride`th from `first`. */
typedef struct {
    int32_t first;
    int32_t stride;
} Rows;

Rows census_rows(Census *census, const Ledger *ledger);
void census_add(Census *census, mpz_srcptr sequences);
void census_report(const Census *census, double fraction);
/* Doubles can be left out at first, and then shared among the visits to their pips in any way. */
void ways_to_share(mpz_ptr ways, int32_t doubles, int32_t visits);
/* How many sequences lay each of the sequence's stones as often, and the same way round. */
void count_rearrangements(mpz_ptr count, const uint8_t *pips, int32_t stones);
