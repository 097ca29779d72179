/* The two loops in which the searches count bits, once for each instruction set. */
#pragma once

#include "core/numbers.h"
#include "kinds/queens/search/bits.h"

enum { BLOCK_CELLS = 8, POPCOUNT_VARIANTS = 3 };

/* What a piece covers from each cell, laid out so that a vector holds one word of several cells. */
typedef struct {
    uint64_t *at; /* by block of BLOCK_CELLS cells, then word, then cell of the block */
    int32_t words;
    int32_t radius; /* a cell covers none more than this many words from its own */
} ReachTable;

typedef struct {
    int32_t first;
    int32_t end;
} WordSpan;

/* The words that the cells of one word can reach. */
static inline WordSpan reach_words(const ReachTable *table, int32_t word) {
    return (WordSpan){larger(0, word - table->radius),
                      smaller(table->words, word + table->radius + 1)};
}

/* Some columns of a board, and the diagonals that are taken. See lines.h for their numbering. */
typedef struct {
    uint64_t columns;
    uint64_t rising;
    uint64_t falling;
    int32_t last_row;
} Crossing;

typedef struct {
    const char *name;
    /* For each of `cells`, how many of `targets` it covers. May write to the rest of its block.
     * Returns the greatest of those counts. */
    int32_t (*count_covered)(const ReachTable *table, const uint64_t *cells,
                             const uint64_t *targets, int32_t *counts);
    /* Those of `rows`, which is not empty, with at most `most` crossing cells. */
    uint64_t (*sparse_rows)(const Crossing *crossing, uint64_t rows, int32_t most);
} Popcounts;

/* The cells of a row that lie in the columns and on no diagonal that is taken. */
static inline uint64_t crossing_cells(const Crossing *crossing, int32_t row) {
    return crossing->columns &
           ~(crossing->rising >> row | crossing->falling >> (crossing->last_row - row));
}

/* The variants that this processor can run, fastest first. Returns how many: at least one. */
int32_t popcounts_available(const Popcounts *variants[POPCOUNT_VARIANTS]);
