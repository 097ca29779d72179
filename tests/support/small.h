/* Small puzzles at random, of every kind that brute force can solve. */
#pragma once

#include "support/brute.h"

/* Takes the kinds in turn by `round`: any shape and goal, often symmetric, sometimes with givens.
 */
Puzzle random_small_puzzle(int32_t round, Random *random);
