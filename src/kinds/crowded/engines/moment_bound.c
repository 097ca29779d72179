#include "kinds/crowded/engines/moment_bound.h"

#include <assert.h>

enum { HAS_RESERVED = 1, HAS_FREE = 2 };
enum { MOST_LINES = 2 * CROWDED_LONGEST_SIDE, TOO_FEW_LINES = 1 << 28 };

/* The parallel lines of one direction. */
typedef struct {
    uint8_t has[MOST_LINES];
    int32_t count;
} ParallelLines;

/* Takes a line for each queen, starting at the middle or at the edges, and at most `spare` that
 * have only reserved candidates. Sums their squared distances from the middle, in half cells. The
 * choices allowed form a matroid, so this greedy one has the extreme sum. */
static int32_t extreme_sum(const ParallelLines *lines, bool innermost, int32_t queens,
                           int32_t spare) {
    int32_t sum = 0;
    for (int32_t step = 0; step < lines->count && queens > 0; step++) {
        const int32_t rank = innermost ? lines->count - 1 - step : step;
        const int32_t line = rank % 2 == 0 ? rank / 2 : lines->count - 1 - rank / 2;
        if (lines->has[line] == 0 || (lines->has[line] == HAS_RESERVED && spare-- <= 0))
            continue;
        const int32_t distance = 2 * line - (lines->count - 1);
        sum += distance * distance;
        queens--;
    }
    return queens > 0 ? TOO_FEW_LINES : sum;
}

bool queens_pass_moment_bound(const Army *army, Candidates candidates, int32_t queens,
                              int32_t spare) {
    assert(army->piece == PIECE_QUEEN && army->width + army->height <= MOST_LINES);
    ParallelLines rows = {.count = army->height};
    ParallelLines columns = {.count = army->width};
    ParallelLines falling = {.count = army->width + army->height - 1};
    ParallelLines rising = falling;
    for (const Candidate *place = candidates.at; place < candidates.at + candidates.count;
         place++) {
        const uint8_t sort = place->reserved ? HAS_RESERVED : HAS_FREE;
        rows.has[place->row] |= sort;
        columns.has[place->column] |= sort;
        falling.has[place->row + army->width - 1 - place->column] |= sort;
        rising.has[place->row + place->column] |= sort;
    }
    const int32_t most =
        extreme_sum(&rows, false, queens, spare) + extreme_sum(&columns, false, queens, spare);
    return most < TOO_FEW_LINES &&
           extreme_sum(&falling, true, queens, spare) + extreme_sum(&rising, true, queens, spare) <=
               2 * most;
}
