#include "kinds/queens/search/seating.h"

/* The rows that still wait for their queen. */
typedef struct {
    int32_t count;
    int32_t tightest; /* the index of the one with the fewest columns */
    uint64_t owed[SLOPES];
    uint64_t columns[WORD_BITS];
    int32_t rows[WORD_BITS];
} Waiting;

typedef struct {
    const Lines *lines;
    Hunter *hunter;
    int32_t weight;
} Usher;

/* With as many diagonals owed as queens to come, no queen can be spared for another. */
static bool keep_to_owed(const Lines *lines, Waiting *waiting, Slope slope) {
    const uint64_t owed = waiting->owed[slope];
    const int32_t spare = waiting->count - count_bits(owed);
    uint64_t within_reach = 0;
    for (int32_t i = 0; i < waiting->count; i++) {
        const int32_t shift = lines_shift(lines, slope, waiting->rows[i]);
        waiting->columns[i] &= spare == 0 ? owed >> shift : UINT64_MAX;
        within_reach |= waiting->columns[i] << shift;
    }
    return spare >= 0 && (owed & ~within_reach) == 0;
}

/* False if the rows cannot all be seated. */
static bool narrow(const Lines *lines, Waiting *waiting) {
    for (Slope slope = RISING; slope < SLOPES; slope++)
        if (waiting->owed[slope] != 0 && !keep_to_owed(lines, waiting, slope))
            return false;
    uint64_t columns = 0;
    int32_t fewest = INT32_MAX;
    int32_t tightest = 0;
    for (int32_t i = 0; i < waiting->count; i++) {
        const int32_t count = count_bits(waiting->columns[i]);
        tightest = count < fewest ? i : tightest;
        fewest = smaller(fewest, count);
        columns |= waiting->columns[i];
    }
    waiting->tightest = tightest;
    return fewest > 0 && count_bits(columns) >= waiting->count;
}

static bool seat_tightest(const Lines *lines, const Waiting *before, int32_t column,
                          Waiting *after) {
    const int32_t row = before->rows[before->tightest];
    const uint64_t queen = bit(column);
    bool stranded = false;
    after->count = before->count - 1;
    for (int32_t i = 0; i < after->count; i++) {
        const int32_t from = i + (i >= before->tightest);
        const int32_t distance = abs(before->rows[from] - row);
        after->rows[i] = before->rows[from];
        after->columns[i] =
            before->columns[from] & ~(queen | queen << distance | queen >> distance);
        stranded |= after->columns[i] == 0;
    }
    for (Slope slope = RISING; slope < SLOPES; slope++)
        after->owed[slope] = before->owed[slope] & ~(queen << lines_shift(lines, slope, row));
    return !stranded && narrow(lines, after);
}

static void seat_rest(const Usher *usher, const Waiting *waiting, Share share) {
    Hunter *hunter = usher->hunter;
    if (waiting->count <= 0) {
        if (share.index == 0)
            hunter_deliver(hunter, usher->weight);
        return;
    }
    uint64_t columns = waiting->columns[waiting->tightest];
    const int32_t children = count_bits(columns);
    int64_t next = share_first(share, children);
    for (int32_t child = 0; child < children; child++) {
        const int32_t column = take_lowest_bit(&columns);
        if (child != next)
            continue;
        next += share.count;
        Waiting rest;
        if (!hunter_step(hunter, 1))
            return;
        if (!seat_tightest(usher->lines, waiting, column, &rest))
            continue;
        const int32_t row = waiting->rows[waiting->tightest];
        LIST_PUSH(&hunter->added, lines_cell(usher->lines, row, column));
        seat_rest(usher, &rest, share_within(share, children));
        hunter->added.count--;
    }
}

static void line_up(const Lines *lines, const Seating *seating, Waiting *waiting) {
    waiting->count = 0;
    for (uint64_t rows = seating->rows; rows != 0; waiting->count++) {
        const int32_t row = take_lowest_bit(&rows);
        uint64_t columns = lines->free[row] & seating->columns;
        for (Slope slope = RISING; slope < SLOPES; slope++)
            columns &= ~(seating->barred[slope] >> lines_shift(lines, slope, row));
        waiting->rows[waiting->count] = row;
        waiting->columns[waiting->count] = columns;
    }
    for (Slope slope = RISING; slope < SLOPES; slope++)
        waiting->owed[slope] = seating->owed[slope];
}

void seat_queens(const Lines *lines, const Seating *seating, Hunter *hunter) {
    Waiting waiting;
    line_up(lines, seating, &waiting);
    if (narrow(lines, &waiting))
        seat_rest(&(Usher){lines, hunter, seating->weight}, &waiting, (Share){0, 1});
}

/* The same, with the queen of the middle row kept to `columns`. */
static void seat_middle_in(const Usher *usher, uint64_t columns, Share share) {
    const Lines *lines = usher->lines;
    Waiting waiting = {0};
    line_up(lines, &(Seating){.rows = lines->rows, .columns = lines->columns}, &waiting);
    if (waiting.count > 0)
        waiting.columns[waiting.count / 2] &= columns;
    if (narrow(lines, &waiting))
        seat_rest(usher, &waiting, share);
}

void search_full_rows(const void *plan, Share share, Hunter *hunter) {
    const Lines *lines = plan;
    if (lines->rows == 0 || !lines_have_symmetry(lines, TRANSFORM_MIRROR)) {
        seat_middle_in(&(Usher){lines, hunter, 1}, UINT64_MAX, share);
        return;
    }
    /* The mirror pairs each completion that has that queen on the left with one on the right. */
    seat_middle_in(&(Usher){lines, hunter, 2}, bits_below(lines->width / 2), share);
    if (lines->width % 2 == 1 && !hunter->done)
        seat_middle_in(&(Usher){lines, hunter, 1}, bit(lines->width / 2), share);
}
