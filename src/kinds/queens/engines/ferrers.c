#include "kinds/queens/engines/ferrers.h"

#include <assert.h>

/* A number for each count of pieces. */
typedef struct {
    mpz_t at[WORD_BITS + 1];
} SizeCounts;

/* Rows of ascending length that begin in the same column; the pieces are rooks on it. */
typedef struct {
    int32_t rows;
    int32_t lengths[WORD_BITS];
} FerrersBoard;

static void size_counts_init(SizeCounts *counts) {
    for (int32_t size = 0; size < LENGTH(counts->at); size++)
        mpz_init(counts->at[size]);
}

static void size_counts_free(SizeCounts *counts) {
    for (int32_t size = 0; size < LENGTH(counts->at); size++)
        mpz_clear(counts->at[size]);
}

/* False if the uncovered cells of the colour form none. */
static bool find_ferrers_board(const Bitboard *board, int32_t colour, FerrersBoard *shape) {
    uint64_t rows[WORD_BITS] = {0};
    const Grid *cells = board->position;
    for (SetIterator each = set_iterate(board->start.uncovered, board->words); set_next(&each);) {
        const int32_t row = each.cell / cells->width;
        const int32_t column = each.cell % cells->width;
        if (board->piece == PIECE_ROOK && colour == 0)
            rows[row] |= bit(column);
        else if (board->piece == PIECE_BISHOP && (row + column) % 2 == colour)
            rows[(column + row) / 2] |= bit((column + cells->height - 1 - row) / 2);
    }
    shape->rows = 0;
    uint64_t shorter = 0;
    for (int32_t length = 1; length <= WORD_BITS; length++) {
        for (int32_t row = 0; row < WORD_BITS; row++) {
            if (rows[row] == 0 || count_bits(rows[row]) != length)
                continue;
            if ((shorter & ~rows[row]) != 0)
                return false;
            shorter = rows[row];
            shape->lengths[shape->rows++] = length;
        }
    }
    return true;
}

/* The ways to put so many rooks in these rows, past their first `skipped` columns. Each earlier
 * rook takes one column from a later row. */
static void count_placings(const int32_t *lengths, int32_t rows, int32_t skipped,
                           SizeCounts *ways) {
    for (int32_t rooks = 0; rooks <= rows; rooks++)
        mpz_set_ui(ways->at[rooks], rooks == 0);
    for (int32_t row = 0; row < rows; row++)
        for (int32_t rooks = smaller(row, lengths[row] - skipped - 1); rooks >= 0; rooks--)
            mpz_addmul_ui(ways->at[rooks + 1], ways->at[rooks],
                          (unsigned long)(lengths[row] - skipped - rooks));
}

/* Sorts the coverings by their last empty row. Every later row has a rook, and so has every column
 * of that row: those that the earlier rows leave are filled by later ones, in any order. */
static void count_coverings(const FerrersBoard *shape, SizeCounts *coverings) {
    SizeCounts before;
    SizeCounts beyond;
    mpz_t orders;
    size_counts_init(coverings);
    size_counts_init(&before);
    size_counts_init(&beyond);
    mpz_init(orders);
    for (int32_t empty = -1; empty < shape->rows; empty++) {
        const int32_t columns = empty < 0 ? 0 : shape->lengths[empty];
        const int32_t earlier = larger(0, empty);
        const int32_t later = shape->rows - 1 - empty;
        count_placings(shape->lengths, earlier, 0, &before);
        count_placings(shape->lengths + (empty + 1), later, columns, &beyond);
        for (int32_t rooks = larger(0, columns - later); rooks <= smaller(earlier, columns);
             rooks++) {
            mpz_fac_ui(orders, (unsigned long)(columns - rooks));
            mpz_mul(orders, orders, before.at[rooks]);
            mpz_addmul(coverings->at[rooks + later], orders, beyond.at[later - (columns - rooks)]);
        }
    }
    mpz_clear(orders);
    size_counts_free(&before);
    size_counts_free(&beyond);
}

/* By colour; rooks have all their cells in the first. False, with nothing to free, if the formula
 * does not apply. */
static bool count_both_colours(const Bitboard *board, SizeCounts coverings[COLOURS]) {
    FerrersBoard shapes[COLOURS];
    assert((board->piece == PIECE_ROOK || board->piece == PIECE_BISHOP) && !board->broken);
    if (board->has_walls || !find_ferrers_board(board, 0, &shapes[0]) ||
        !find_ferrers_board(board, 1, &shapes[1]))
        return false;
    count_coverings(&shapes[0], &coverings[0]);
    count_coverings(&shapes[1], &coverings[1]);
    return true;
}

int32_t ferrers_fewest(const Bitboard *board) {
    SizeCounts coverings[COLOURS];
    int32_t fewest = 0;
    const bool applies = count_both_colours(board, coverings);
    for (int32_t colour = 0; applies && colour < COLOURS; colour++) {
        for (int32_t size = 0; mpz_sgn(coverings[colour].at[size]) == 0; size++)
            fewest++;
        size_counts_free(&coverings[colour]);
    }
    return fewest;
}

void ferrers_total(const Bitboard *board, PieceRange adding, mpz_t total) {
    SizeCounts coverings[COLOURS];
    if (range_is_empty(adding))
        return;
    const bool applies = count_both_colours(board, coverings);
    assert(applies);
    for (int32_t i = 0; i <= WORD_BITS; i++)
        for (int32_t j = 0; j <= WORD_BITS; j++)
            if (range_has(adding, i + j))
                mpz_addmul(total, coverings[0].at[i], coverings[1].at[j]);
    size_counts_free(&coverings[0]);
    size_counts_free(&coverings[1]);
}
