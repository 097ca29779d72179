/* Small puzzles at random, of every kind that brute force can solve. */
#pragma once

#include "support/brute.h"

/* Takes the kinds in turn by `round`: any shape and goal, often symmetric, sometimes with givens.
 */
Puzzle random_small_puzzle(int32_t round, Random *random);
/* Dominoes or queens on a board of a dozen cells at most, with a wall or a number or three. */
Puzzle random_walled_puzzle(bool dominoes, Random *random);
