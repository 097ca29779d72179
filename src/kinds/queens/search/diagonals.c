#include "kinds/queens/search/diagonals.h"

enum { TALLY_DIGITS = 3 };

/* How many targets each diagonal has, roughly: one binary digit of them all in each word. */
typedef struct {
    uint64_t digits[TALLY_DIGITS];
} Tally;

typedef struct {
    const Targets *targets;
    int32_t pieces;
    Hunter *hunter;
    DiagonalsList *out;
} Lister;

static inline void tally_add(Tally *tally, uint64_t diagonals) {
    const uint64_t twos = tally->digits[0] & diagonals;
    tally->digits[2] |= tally->digits[1] & twos;
    tally->digits[1] ^= twos;
    tally->digits[0] ^= diagonals;
}

/* The greatest count, and a diagonal that has it. */
static inline int32_t tally_greatest(const Tally *tally, uint64_t *diagonal) {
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

static inline uint64_t cells_off(const Targets *targets, int32_t i, const uint64_t on[SLOPES]) {
    const int32_t *shift = targets->rows[i].shift;
    return targets->rows[i].cells & ~(on[RISING] >> shift[RISING] | on[FALLING] >> shift[FALLING]);
}

/* Bishops on the targets that are left, none attacking another, each need one more diagonal. */
static inline int32_t pieces_needed(const Targets *targets, const uint64_t owed[SLOPES]) {
    uint64_t attacked[SLOPES] = {owed[RISING], owed[FALLING]};
    for (int32_t i = 0; i < targets->count; i++) {
        const uint64_t bishops = cells_off(targets, i, attacked);
        attacked[RISING] |= bishops << targets->rows[i].shift[RISING];
        attacked[FALLING] |= bishops << targets->rows[i].shift[FALLING];
    }
    const int32_t falling = count_bits(owed[FALLING]);
    const int32_t diagonals = count_bits(attacked[RISING]) + falling;
    return larger(larger(count_bits(owed[RISING]), falling), (diagonals + 1) / 2);
}

int32_t pieces_for_targets(const Targets *targets) {
    return pieces_needed(targets, (const uint64_t[SLOPES]){0});
}

/* The diagonal with the most targets left; none if all are covered. */
static uint64_t busiest_diagonal(const Targets *targets, const Diagonals *way, Slope *busiest) {
    Tally rising = {0};
    Tally falling = {0};
    for (int32_t i = 0; i < targets->count; i++) {
        const uint64_t left = cells_off(targets, i, way->owed);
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
static inline void bar(const Targets *targets, Diagonals *way, Slope slope, uint64_t diagonals) {
    const Slope other = slope == RISING ? FALLING : RISING;
    uint64_t owed = way->owed[other];
    for (int32_t i = 0; i < targets->count; i++) {
        const int32_t *shift = targets->rows[i].shift;
        owed |= (targets->rows[i].cells & diagonals >> shift[slope]) << shift[other];
    }
    way->owed[other] = owed;
    way->barred[slope] |= diagonals;
}

static void list_ways(const Lister *lister, Diagonals way) {
    const Targets *targets = lister->targets;
    while (pieces_needed(targets, way.owed) <= lister->pieces && hunter_step(lister->hunter, 1)) {
        Slope slope = RISING;
        const uint64_t diagonal = busiest_diagonal(targets, &way, &slope);
        if (diagonal == 0) {
            LIST_PUSH(lister->out, way);
            return;
        }
        Diagonals without = way;
        bar(targets, &without, slope, diagonal);
        list_ways(lister, without);
        way.owed[slope] |= diagonal;
    }
}

void list_diagonals(const Targets *targets, Diagonals start, int32_t pieces, Hunter *hunter,
                    DiagonalsList *out) {
    for (Slope slope = RISING; slope < SLOPES; slope++)
        bar(targets, &start, slope, start.barred[slope]);
    if ((start.owed[RISING] & start.barred[RISING]) == 0)
        list_ways(&(Lister){targets, pieces, hunter, out}, start);
}
