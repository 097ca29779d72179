/* A sequence is fixed by the order in which it leaves each number of pips. Such orders make a
 * sequence exactly if the last exits form a tree that leads to the final pips (the BEST theorem),
 * and the trees are counted by a determinant. */
#include "kinds/dominoes/count/sequences.h"

#include <assert.h>

/* Bareiss's elimination, which stays in integers. The matrix's leading minors are positive, as
 * they count forests. */
static void determinant(mpz_ptr result, mpz_t matrix[PIPS][PIPS]) {
    mpz_set_ui(result, 1);
    for (int32_t pivot = 0; pivot < PIPS; pivot++) {
        assert(mpz_sgn(matrix[pivot][pivot]) > 0);
        for (int32_t row = pivot + 1; row < PIPS; row++) {
            for (int32_t column = pivot + 1; column < PIPS; column++) {
                mpz_ptr entry = matrix[row][column];
                mpz_mul(entry, entry, matrix[pivot][pivot]);
                mpz_submul(entry, matrix[row][pivot], matrix[pivot][column]);
                mpz_divexact(entry, entry, result);
            }
        }
        mpz_set(result, matrix[pivot][pivot]);
    }
}

/* The matrix-tree theorem. Pips outside the tree get a row of the identity. */
static void count_trees(mpz_ptr trees, int32_t steps[PIPS][PIPS], const int32_t exits[PIPS],
                        int32_t last) {
    mpz_t matrix[PIPS][PIPS];
    for (int32_t from = 0; from < PIPS; from++) {
        const bool in_tree = from != last && exits[from] > 0;
        for (int32_t to = 0; to < PIPS; to++)
            mpz_init_set_si(matrix[from][to],
                            in_tree ? (from == to) * exits[from] - steps[from][to] : from == to);
    }
    determinant(trees, matrix);
    for (int32_t entry = 0; entry < PIPS * PIPS; entry++)
        mpz_clear(matrix[entry / PIPS][entry % PIPS]);
}

void count_euler_trails(mpz_ptr count, const uint8_t *pips, int32_t stones) {
    int32_t steps[PIPS][PIPS] = {{0}};
    int32_t exits[PIPS] = {0};
    for (int32_t i = 0; i < stones; i++) {
        steps[pips[i]][pips[i + 1]]++;
        exits[pips[i]]++;
    }
    count_trees(count, steps, exits, pips[stones]);
    mpz_t orders;
    mpz_init(orders);
    for (int32_t from = 0; from < PIPS; from++) {
        for (int32_t to = 0, earlier = 0; to < PIPS; earlier += steps[from][to++]) {
            ways_to_share(orders, steps[from][to], earlier + 1);
            mpz_mul(count, count, orders);
        }
    }
    for (int32_t from = 0; from < PIPS; from++)
        if (from != pips[stones] && exits[from] > 0)
            mpz_divexact_ui(count, count, (unsigned long)exits[from]);
    mpz_clear(orders);
}
