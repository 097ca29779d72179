#pragma once

#include "support/brute.h"

/* A crowded board with any counts, goal and position; often as full as the classic puzzle, since
 * that is where the shortcuts apply. */
Puzzle random_crowd(int32_t shortest_side, int32_t longest_side, Random *random);
