/* Three ways to count the trails of a multigraph whose equal edges are not told apart. */
#pragma once

#include "kinds/dominoes/count/sequences.h"

/* Each returns false if stopped or short of memory, with the sums still lower bounds. */
/* Stone by stone, remembering which are left. For short chains, and few copies. */
bool count_by_multiset_dp(SequenceCount *count);
/* Sort by sort, choosing how many lie each way round. For chains that leave few stones out. */
bool count_by_best_theorem(SequenceCount *count);
/* As if no sort ran out, and then correcting for that. For far more stones than room. */
bool count_by_inclusion_exclusion(SequenceCount *count);
bool inclusion_exclusion_fits(const SequenceCount *count, double limit);

/* How many sequences lay each of the sequence's stones as often, and the same way round. */
void count_euler_trails(mpz_ptr count, const uint8_t *pips, int32_t stones);
