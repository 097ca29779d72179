#include "kinds/queens/engines/diagonal_cover.h"

enum { TALLY_DIGITS = 3 };

/* How many targets each diagonal has: one binary digit of them all in each word. The top digit
 * sticks, so a large count is rough, but only none reads as zero. */
typedef struct {
    uint64_t digits[TALLY_DIGITS];
} DiagonalCounts;

typedef struct {
    const CrossingRows *targets;
    int32_t pieces;
    TreeWorker *worker;
    DiagonalCovers *out;
} DiagonalSearch;

static inline void tally_add(DiagonalCounts *tally, uint64_t diagonals) {
    const uint64_t twos = tally->digits[0] & diagonals;
    tally->digits[2] |= tally->digits[1] & twos;
    tally->digits[1] ^= twos;
    tally->digits[0] ^= diagonals;
}

/* The greatest count, and a diagonal that has it. */
static inline int32_t tally_greatest(const DiagonalCounts *tally, uint64_t *diagonal) {
    uint64_t leaders = UINT64_MAX;
    int32_t count = 0;
    for (int32_t digit = TALLY_DIGITS - 1; digit >= 0; digit--) {
        const uint64_t ahead = leaders & tally->digits[digit];
        leaders = ahead != 0 ? ahead : leaders;
        count = 2 * count + (ahead != 0);
    }
    *diagonal = leaders & -leaders;
    return count;
}

static inline uint64_t cells_off(const CrossingRows *targets, int32_t i,
                                 const uint64_t on[SLOPES]) {
    const int32_t *shift = targets->rows[i].shift;
    return targets->rows[i].cells & ~(on[RISING] >> shift[RISING] | on[FALLING] >> shift[FALLING]);
}

/* The matching bound: targets that share no diagonal, like peaceful bishops, each need one more.
 * Returns how many that makes with those required, and sets `held` to the required and theirs. */
static inline int32_t diagonals_needed(const CrossingRows *targets, const uint64_t required[SLOPES],
                                       uint64_t held[SLOPES]) {
    uint64_t attacked[SLOPES] = {required[RISING], required[FALLING]};
    for (int32_t i = 0; i < targets->count; i++) {
        const uint64_t bishops = cells_off(targets, i, attacked);
        attacked[RISING] |= bishops << targets->rows[i].shift[RISING];
        attacked[FALLING] |= bishops << targets->rows[i].shift[FALLING];
    }
    held[RISING] = attacked[RISING];
    held[FALLING] = attacked[FALLING];
    return count_bits(attacked[RISING]) + count_bits(required[FALLING]);
}

int32_t pieces_for_targets(const CrossingRows *targets) {
    uint64_t held[SLOPES];
    return (diagonals_needed(targets, (const uint64_t[SLOPES]){0}, held) + 1) / 2;
}

/* The diagonal with the most targets left; none if all are covered. */
static uint64_t busiest_diagonal(const CrossingRows *targets, const DiagonalCover *way,
                                 Slope *busiest) {
    DiagonalCounts rising = {0};
    DiagonalCounts falling = {0};
    for (int32_t i = 0; i < targets->count; i++) {
        const uint64_t left = cells_off(targets, i, way->required);
        tally_add(&rising, left << targets->rows[i].shift[RISING]);
        tally_add(&falling, left << targets->rows[i].shift[FALLING]);
    }
    uint64_t diagonals[SLOPES];
    const int32_t most_rising = tally_greatest(&rising, &diagonals[RISING]);
    const int32_t most_falling = tally_greatest(&falling, &diagonals[FALLING]);
    *busiest = most_rising >= most_falling ? RISING : FALLING;
    return most_rising > 0 ? diagonals[*busiest] : 0;
}

/* Without these diagonals, each target on them needs its other one. */
static inline void forbid(const CrossingRows *targets, DiagonalCover *way, Slope slope,
                          uint64_t diagonals) {
    const Slope other = slope == RISING ? FALLING : RISING;
    uint64_t required = way->required[other];
    for (int32_t i = 0; i < targets->count; i++) {
        const int32_t *shift = targets->rows[i].shift;
        required |= (targets->rows[i].cells & diagonals >> shift[slope]) << shift[other];
    }
    way->required[other] = required;
    way->forbidden[slope] |= diagonals;
}

/* A target with one diagonal that is not `usable` needs its other one. False if that is no news. */
static inline bool require_the_rest(const CrossingRows *targets, DiagonalCover *way,
                                    const uint64_t usable[SLOPES]) {
    uint64_t rising = 0;
    uint64_t falling = 0;
    for (int32_t i = 0; i < targets->count; i++) {
        const int32_t *shift = targets->rows[i].shift;
        const uint64_t left = cells_off(targets, i, way->required);
        rising |= (left & ~(usable[FALLING] >> shift[FALLING])) << shift[RISING];
        falling |= (left & ~(usable[RISING] >> shift[RISING])) << shift[FALLING];
    }
    way->required[RISING] |= rising;
    way->required[FALLING] |= falling;
    return (rising | falling) != 0;
}

/* False if the pieces are too few. Once the matching bound is tight, each further diagonal must
 * cover a matched target, so no other is usable. */
static inline bool settle(const CrossingRows *targets, DiagonalCover *way, int32_t pieces) {
    for (;;) {
        const int32_t rising = count_bits(way->required[RISING]);
        const int32_t falling = count_bits(way->required[FALLING]);
        if (rising > pieces || falling > pieces)
            return false;
        uint64_t usable[SLOPES];
        const int32_t spare = 2 * pieces - diagonals_needed(targets, way->required, usable);
        if (spare != 0 || !require_the_rest(targets, way, usable))
            return spare >= 0;
    }
}

/* Branches on a diagonal: without it, then with it. */
static void list_ways(const DiagonalSearch *search, DiagonalCover way) {
    const CrossingRows *targets = search->targets;
    while (settle(targets, &way, search->pieces) && tree_step(search->worker, 1)) {
        Slope slope = RISING;
        const uint64_t diagonal = busiest_diagonal(targets, &way, &slope);
        if (diagonal == 0) {
            LIST_PUSH(search->out, way);
            return;
        }
        DiagonalCover without = way;
        forbid(targets, &without, slope, diagonal);
        list_ways(search, without);
        way.required[slope] |= diagonal;
    }
}

void list_diagonals(const CrossingRows *targets, DiagonalCover start, int32_t pieces,
                    TreeWorker *worker, DiagonalCovers *out) {
    for (Slope slope = RISING; slope < SLOPES; slope++)
        forbid(targets, &start, slope, start.forbidden[slope]);
    /* A target with both diagonals forbidden clashes in both slopes, so one tells. */
    if ((start.required[RISING] & start.forbidden[RISING]) == 0)
        list_ways(&(DiagonalSearch){targets, pieces, worker, out}, start);
}
