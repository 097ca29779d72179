/* Sets of cells, in several words. */
#pragma once

#include "core/bits.h"
#include "core/list.h"

#include <string.h>

enum { MOST_WORDS = 64, NO_BIT = -1 };

static inline bool set_has(const uint64_t *set, int32_t cell) {
    return (set[cell / WORD_BITS] & bit(cell)) != 0;
}

static inline void set_add(uint64_t *set, int32_t cell) {
    set[cell / WORD_BITS] |= bit(cell);
}

static inline void set_remove(uint64_t *set, int32_t cell) {
    set[cell / WORD_BITS] &= ~bit(cell);
}

static inline int32_t set_size(const uint64_t *set, int32_t words) {
    int32_t size = 0;
    for (int32_t word = 0; word < words; word++)
        size += count_bits(set[word]);
    return size;
}

/* A set is often far shorter than its array. */
static inline void set_clear(uint64_t *set, int32_t words) {
    memset(set, 0, sizeof *set * (size_t)words);
}

static inline void set_copy(uint64_t *out, const uint64_t *set, int32_t words) {
    memcpy(out, set, sizeof *set * (size_t)words);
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

/* Appends its cells. */
static inline void set_list(const uint64_t *set, int32_t words, IntList *cells) {
    for (SetIterator each = set_iterate(set, words); set_next(&each);)
        LIST_PUSH(cells, each.cell);
}
