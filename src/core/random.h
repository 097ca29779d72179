/* SplitMix64. Integer arithmetic only, so a seed means the same on every machine. */
#pragma once

#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

/* Each `stream` of a seed is an independent sequence. */
Random random_seeded(uint64_t seed, uint64_t stream);
uint64_t random_next(Random *random);
/* From 0 to bound - 1. */
int32_t random_below(Random *random, int32_t bound);
void random_shuffle(Random *random, int32_t *items, int32_t count);
/* The numbers from 0 to count - 1 in a random order, for the caller to free. */
int32_t *shuffled_range(Random *random, int32_t count);

/* Spreads every bit of `bits` over the result; also a hash for table keys. */
static inline uint64_t scramble(uint64_t bits) {
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBU;
    return bits ^ (bits >> 31);
}
