/* Sets of up to 64 lines in one word, and sets of cells in several. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { WORD_BITS = 64, MOST_WORDS = 64, NO_BIT = -1 };

static inline uint64_t bit(int32_t index) {
    return (uint64_t)1 << (index & (WORD_BITS - 1));
}

static inline uint64_t bits_below(int32_t index) {
    return index < WORD_BITS ? bit(index) - 1 : UINT64_MAX;
}

/* Spelled out because the builtin is a library call on plain x86-64; compilers turn this into one
 * instruction where there is one. */
static inline int32_t count_bits(uint64_t bits) {
    bits -= (bits >> 1) & 0x5555555555555555U;
    bits = (bits & 0x3333333333333333U) + ((bits >> 2) & 0x3333333333333333U);
    bits = (bits + (bits >> 4)) & 0x0F0F0F0F0F0F0F0FU;
    return (int32_t)((bits * 0x0101010101010101U) >> 56);
}

/* These three need a bit to be set. */
static inline int32_t lowest_bit(uint64_t bits) {
    return __builtin_ctzll(bits);
}

static inline int32_t highest_bit(uint64_t bits) {
    return WORD_BITS - 1 - __builtin_clzll(bits);
}

static inline int32_t take_lowest_bit(uint64_t *bits) {
    const int32_t index = lowest_bit(*bits);
    *bits &= *bits - 1;
    return index;
}

/* The lowest `length` bits, back to front. */
static inline uint64_t reverse_bits(uint64_t bits, int32_t length) {
    bits = (bits & 0x5555555555555555U) << 1 | ((bits >> 1) & 0x5555555555555555U);
    bits = (bits & 0x3333333333333333U) << 2 | ((bits >> 2) & 0x3333333333333333U);
    bits = (bits & 0x0F0F0F0F0F0F0F0FU) << 4 | ((bits >> 4) & 0x0F0F0F0F0F0F0F0FU);
    return __builtin_bswap64(bits) >> (WORD_BITS - length);
}

static inline bool set_has(const uint64_t *set, int32_t cell) {
    return (set[cell / WORD_BITS] & bit(cell % WORD_BITS)) != 0;
}

static inline void set_add(uint64_t *set, int32_t cell) {
    set[cell / WORD_BITS] |= bit(cell % WORD_BITS);
}

static inline void set_remove(uint64_t *set, int32_t cell) {
    set[cell / WORD_BITS] &= ~bit(cell % WORD_BITS);
}

static inline int32_t set_size(const uint64_t *set, int32_t words) {
    int32_t size = 0;
    for (int32_t word = 0; word < words; word++)
        size += count_bits(set[word]);
    return size;
}

/* `out` may be `set` in both. */
static inline void set_minus(uint64_t *out, const uint64_t *set, const uint64_t *other,
                             int32_t words) {
    for (int32_t word = 0; word < words; word++)
        out[word] = set[word] & ~other[word];
}

static inline void set_intersect(uint64_t *out, const uint64_t *set, const uint64_t *other,
                                 int32_t words) {
    for (int32_t word = 0; word < words; word++)
        out[word] = set[word] & other[word];
}

/* Goes through a set's cells in ascending order. */
typedef struct {
    const uint64_t *set;
    int32_t words;
    int32_t word;
    uint64_t rest;
    int32_t cell;
} SetIterator;

static inline SetIterator set_iterate(const uint64_t *set, int32_t words) {
    return (SetIterator){.set = set, .words = words, .word = -1};
}

static inline bool set_next(SetIterator *iterator) {
    while (iterator->rest == 0) {
        if (++iterator->word >= iterator->words)
            return false;
        iterator->rest = iterator->set[iterator->word];
    }
    iterator->cell = iterator->word * WORD_BITS + take_lowest_bit(&iterator->rest);
    return true;
}

/* NO_BIT if the set is empty. */
static inline int32_t set_first(const uint64_t *set, int32_t words) {
    SetIterator iterator = set_iterate(set, words);
    return set_next(&iterator) ? iterator.cell : NO_BIT;
}
