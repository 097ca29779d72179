/* Holds the counter, the lister and the solver to known answers. */
#pragma once

#include "solve/count.h"
#include "support/brute.h"

/* What a job may use. A `memory` of 0 is the default limit. */
typedef struct {
    int32_t threads;
    size_t memory;
} Means;

/* The caller frees it. Fails the test if the job keeps any memory reserved. */
Count count_with(const Puzzle *puzzle, CountOptions options, Means means);
/* The count must be exact and have these decimal digits. */
void assert_count(const Puzzle *puzzle, CountOptions options, Means means, const char *digits);
void assert_small_count(const Puzzle *puzzle, CountOptions options, Means means, int32_t total);

/* Counts, with limits, classes and parts; lists; and solves. */
void assert_agrees_with_brute_force(const Puzzle *puzzle, Means means, Random *random);

/* Walls on so many cells in a hundred, and on some of those a clue that some solution meets. */
Puzzle random_loose_rooks(int32_t width, int32_t height, int32_t walls, Random *random);
