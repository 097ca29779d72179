#include "kinds/queens/search/staircase.h"

#include "kinds/queens/crossroads.h"

/* Rows of ascending length that begin in the same column; the pieces are rooks on it. */
typedef struct {
    int32_t rows;
    int32_t lengths[WORD_BITS];
} Staircase;

void by_size_init(BySize *counts) {
    for (int32_t size = 0; size < LENGTH(counts->at); size++)
        mpz_init(counts->at[size]);
}

void by_size_free(BySize *counts) {
    for (int32_t size = 0; size < LENGTH(counts->at); size++)
        mpz_clear(counts->at[size]);
}

int32_t by_size_least(const BySize *counts) {
    int32_t size = 0;
    while (mpz_sgn(counts->at[size]) == 0)
        size++;
    return size;
}

/* False if the open cells of the colour form none. */
static bool find_staircase(const Realm *realm, int32_t colour, Staircase *stairs) {
    uint64_t rows[WORD_BITS] = {0};
    for (SetWalk walk = set_walk(realm->start.open, realm->words); set_next(&walk);) {
        const Crossroads lines = crossroads_at(realm->piece, realm->position, walk.cell);
        if (lines.colour == colour)
            rows[lines.first] |= bit(lines.second);
    }
    stairs->rows = 0;
    uint64_t shorter = 0;
    for (int32_t length = 1; length <= WORD_BITS; length++) {
        for (int32_t row = 0; row < WORD_BITS; row++) {
            if (rows[row] == 0 || count_bits(rows[row]) != length)
                continue;
            if ((shorter & ~rows[row]) != 0)
                return false;
            shorter = rows[row];
            stairs->lengths[stairs->rows++] = length;
        }
    }
    return true;
}

/* The ways to put so many rooks in these rows, past their first `skipped` columns. Each earlier
 * rook takes one column from a later row. */
static void count_placings(const int32_t *lengths, int32_t rows, int32_t skipped, BySize *ways) {
    for (int32_t rooks = 0; rooks <= rows; rooks++)
        mpz_set_ui(ways->at[rooks], rooks == 0);
    for (int32_t row = 0; row < rows; row++)
        for (int32_t rooks = smaller(row, lengths[row] - skipped - 1); rooks >= 0; rooks--)
            mpz_addmul_ui(ways->at[rooks + 1], ways->at[rooks],
                          (unsigned long)(lengths[row] - skipped - rooks));
}

/* Sorts the coverings by their last empty row. Every later row has a rook, and so has every column
 * of that row: those that the earlier rows leave are filled by later ones, in any order. */
static void count_coverings(const Staircase *stairs, BySize *coverings) {
    BySize before;
    BySize beyond;
    mpz_t orders;
    by_size_init(&before);
    by_size_init(&beyond);
    mpz_init(orders);
    for (int32_t empty = -1; empty < stairs->rows; empty++) {
        const int32_t columns = empty < 0 ? 0 : stairs->lengths[empty];
        const int32_t earlier = larger(0, empty);
        const int32_t later = stairs->rows - 1 - empty;
        count_placings(stairs->lengths, earlier, 0, &before);
        count_placings(stairs->lengths + (empty + 1), later, columns, &beyond);
        for (int32_t rooks = larger(0, columns - later); rooks <= smaller(earlier, columns);
             rooks++) {
            mpz_fac_ui(orders, (unsigned long)(columns - rooks));
            mpz_mul(orders, orders, before.at[rooks]);
            mpz_addmul(coverings->at[rooks + later], orders, beyond.at[later - (columns - rooks)]);
        }
    }
    mpz_clear(orders);
    by_size_free(&before);
    by_size_free(&beyond);
}

bool count_staircases(const Realm *realm, BySize *counts) {
    Staircase stairs[2];
    if ((realm->piece != PIECE_ROOK && realm->piece != PIECE_BISHOP) || realm->broken ||
        !find_staircase(realm, 0, &stairs[0]) || !find_staircase(realm, 1, &stairs[1]))
        return false;
    BySize coverings[2];
    for (int32_t colour = 0; colour < 2; colour++) {
        by_size_init(&coverings[colour]);
        count_coverings(&stairs[colour], &coverings[colour]);
    }
    for (int32_t i = 0; i <= stairs[0].rows; i++)
        for (int32_t j = 0; j <= stairs[1].rows; j++)
            mpz_addmul(counts->at[i + j], coverings[0].at[i], coverings[1].at[j]);
    by_size_free(&coverings[0]);
    by_size_free(&coverings[1]);
    return true;
}
