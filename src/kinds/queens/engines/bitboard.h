/* The attack graph of a board, and a position on it, as bitsets of cells. A solution is an
 * independent dominating set of that graph. The searches only read this, from any thread. */
#pragma once

#include "core/numbers.h"
#include "kinds/chess/groups.h"
#include "kinds/queens/engines/bitset.h"
#include "kinds/queens/queens.h"

enum { MOST_CELLS = MOST_WORDS * WORD_BITS };

typedef struct {
    int32_t fewest;
    int32_t most;
} PieceRange;

static inline int32_t range_nearest(PieceRange range, int32_t number) {
    return clamp(number, range.fewest, range.most);
}

static inline bool range_has(PieceRange range, int32_t number) {
    return range.fewest <= number && number <= range.most;
}

static inline bool range_is_empty(PieceRange range) {
    return range.fewest > range.most;
}

/* How far the covering has come. A completion is a subset of `free`, none attacking another, that
 * covers `uncovered` and meets the clues. */
typedef struct {
    uint64_t uncovered[MOST_WORDS];
    uint64_t free[MOST_WORDS]; /* uncovered, and not ruled out */
} Coverage;

/* A clue, by the cells beside it. */
typedef struct {
    int32_t needs; /* besides the pieces that stand there */
    Neighbours beside;
} ClueCells;

typedef struct {
    Piece piece;
    bool has_walls;
    const Grid *position;     /* the puzzle's own */
    int32_t words;            /* in a set of cells */
    int32_t radius;           /* no attack goes more than this many words from its own */
    uint64_t *neighbourhoods; /* by cell: itself, and those it attacks */
    /* By cell: the number of its line of each shape along which the piece slides. */
    int16_t (*lines)[GROUP_LEAP];
    int16_t line_count[GROUP_LEAP];

    Coverage start;
    LIST(ClueCells) clues; /* those that need more pieces */
    int32_t standing;      /* pieces on the board */
    bool broken;           /* they break a rule, or one is of another sort */
    Symmetries symmetries;
    int16_t (*images)[TRANSFORM_COUNT]; /* by cell: where each of the symmetries takes it */
} Bitboard;

/* The size of its tables. */
size_t bitboard_bytes(const Puzzle *puzzle);
Bitboard bitboard_new(const Puzzle *puzzle);
void bitboard_free(Bitboard *board);
/* Starts from another position on the same board, which it keeps a pointer to. Drops symmetry. */
void bitboard_set_position(Bitboard *board, const Grid *position);
/* Keeps only the uncovered cells that a path of attacks joins to this one. Drops symmetry. */
void bitboard_keep_component(Bitboard *board, int32_t cell);

/* Attacks are mutual, so these are also the cells from which it can be covered. */
static inline const uint64_t *neighbourhood(const Bitboard *board, int32_t cell) {
    return board->neighbourhoods + (ptrdiff_t)cell * board->words;
}

typedef struct {
    int32_t first;
    int32_t end;
} WordSpan;

/* The words that the cells of one word can attack. */
static inline WordSpan words_near(const Bitboard *board, int32_t word) {
    return (WordSpan){larger(0, word - board->radius),
                      smaller(board->words, word + board->radius + 1)};
}

/* For each of `cells`, how many of `targets` its neighbourhood holds. Returns the greatest. */
int32_t count_neighbours(const Bitboard *board, const uint64_t *cells, const uint64_t *targets,
                         int32_t *counts);

/* The first of the uncovered cells, of which there is one, that the fewest free ones cover. Sets
 * `options` to how many cover each. */
int32_t tightest_cell(const Bitboard *board, const uint64_t *uncovered, const uint64_t *free,
                      int32_t *options);

/* Orders the images of some cells under two symmetries, as strcmp(). */
int32_t compare_images(const Bitboard *board, int32_t a, int32_t b, const IntList *cells);

/* The position with pieces added on `cells`, and without its marks. */
Grid bitboard_complete(const Bitboard *board, const IntList *cells);
