#include "kinds/crowded/engines/moment_bound.h"

#include <assert.h>

enum { TOO_FEW_LINES = 1 << 28 };

/* Takes a line for each queen, starting at the middle or at the edges, and at most `spare` that are
 * not free. Sums their squared distances from the middle, in half cells. The choices allowed form a
 * matroid, so this greedy one has the extreme sum. */
static inline int32_t extreme_sum(const ParallelLines *lines, bool innermost, int32_t queens,
                                  int32_t spare) {
    int32_t sum = 0;
    for (int32_t step = 0; step < lines->count && queens > 0; step++) {
        const uint32_t rank = (uint32_t)(innermost ? lines->count - 1 - step : step);
        const uint32_t line = rank % 2 == 0 ? rank / 2 : (uint32_t)lines->count - 1 - rank / 2;
        const int32_t is_free = (int32_t)(lines->free[line / 64] >> line % 64 & 1);
        const int32_t is_open = (int32_t)(lines->open[line / 64] >> line % 64 & 1);
        const int32_t is_taken = is_free | (is_open & (spare > 0));
        const int32_t distance = 2 * (int32_t)line - (lines->count - 1);
        sum += is_taken * distance * distance;
        spare -= is_taken - is_free;
        queens -= is_taken;
    }
    return queens > 0 ? TOO_FEW_LINES : sum;
}

bool passes_moment_bound(const QueenLines *lines, int32_t queens, int32_t spare) {
    assert(lines->rising.count == lines->rows.count + lines->columns.count - 1);
    const int32_t most = extreme_sum(&lines->rows, false, queens, spare) +
                         extreme_sum(&lines->columns, false, queens, spare);
    return most < TOO_FEW_LINES && extreme_sum(&lines->falling, true, queens, spare) +
                                           extreme_sum(&lines->rising, true, queens, spare) <=
                                       2 * most;
}
