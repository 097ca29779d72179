/* Counts sequences of pips: the trails of a multigraph whose equal edges are not told apart. */
#pragma once

#include "kinds/dominoes/count/counting_dp.h"
#include "kinds/dominoes/multigraph.h"
#include "solve/engine.h"

/* The question, and the sums so far. */
typedef struct {
    Multigraph graph;
    int32_t start;  /* or NO_PIPS */
    int32_t fewest; /* stones; at least 1 */
    int32_t most;
    Part part;
    Control *control;
    /* A method begins undivided. Once it has states enough it keeps only its part of them. */
    bool divided;
    mpz_t own;    /* sequences found after that */
    mpz_t shared; /* those found before, which the parts deal out in turn */
    mpz_t floor;  /* known to exist before the count began */
} SequenceCount;

/* Three methods. Each returns false if stopped or short of memory, with the sums still lower
 * bounds. */
/* Stone by stone, remembering which are left. For short chains, and few copies. */
bool count_by_multiset_dp(SequenceCount *count);
/* Sort by sort, choosing how many lie each way round. For chains that leave few stones out. */
bool count_by_best_theorem(SequenceCount *count);
/* As if no sort ran out, and then correcting for that. For far more stones than room. */
bool count_by_inclusion_exclusion(SequenceCount *count);
/* Roughly how many states that takes, with the sorts from `first` on; or any number past `limit`.
 */
double inclusion_exclusion_states(const Multigraph *graph, int32_t first, int32_t room,
                                  double limit);

/* How many sequences lay each of the sequence's stones as often, and the same way round. */
void count_euler_trails(mpz_ptr count, const uint8_t *pips, int32_t stones);

/* As counting_advance(). Of the first layer that is large enough, it takes the count's part alone.
 */
bool sequences_advance(SequenceCount *count, CountingDp *dp);
void sequences_add(SequenceCount *count, mpz_srcptr sequences);
/* What the sums prove so far. */
void sequences_known(const SequenceCount *count, mpz_ptr total);
void sequences_report(const SequenceCount *count, double fraction);
/* Doubles can be left out at first, and then shared among the visits to their pips in any way. */
void ways_to_share(mpz_ptr ways, int32_t doubles, int32_t visits);
