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

/* Bishops on the targets that are left, none attacking another, each need one more diagonal.
 * Returns how many diagonals that makes with those owed, and sets `held` to the owed and theirs. */
static inline int32_t diagonals_needed(const Targets *targets, const uint64_t owed[SLOPES],
                                       uint64_t held[SLOPES]) {
    uint64_t attacked[SLOPES] = {owed[RISING], owed[FALLING]};
    for (int32_t i = 0; i < targets->count; i++) {
        const uint64_t bishops = cells_off(targets, i, attacked);
        attacked[RISING] |= bishops << targets->rows[i].shift[RISING];
        attacked[FALLING] |= bishops << targets->rows[i].shift[FALLING];
    }
    held[RISING] = attacked[RISING];
    held[FALLING] = attacked[FALLING];
    return count_bits(attacked[RISING]) + count_bits(owed[FALLING]);
}

int32_t pieces_for_targets(const Targets *targets) {
    uint64_t held[SLOPES];
    return (diagonals_needed(targets, (const uint64_t[SLOPES]){0}, held) + 1) / 2;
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

/* A target with one diagonal that is not `usable` needs its other one. False if that is no news. */
static inline bool owe_the_rest(const Targets *targets, Diagonals *way,
                                const uint64_t usable[SLOPES]) {
    uint64_t rising = 0;
    uint64_t falling = 0;
    for (int32_t i = 0; i < targets->count; i++) {
        const int32_t *shift = targets->rows[i].shift;
        const uint64_t left = cells_off(targets, i, way->owed);
        rising |= (left & ~(usable[FALLING] >> shift[FALLING])) << shift[RISING];
        falling |= (left & ~(usable[RISING] >> shift[RISING])) << shift[FALLING];
    }
    way->owed[RISING] |= rising;
    way->owed[FALLING] |= falling;
    return (rising | falling) != 0;
}

/* Owes what is unavoidable once no diagonal is to spare. False if the pieces are too few. */
static inline bool settle(const Targets *targets, Diagonals *way, int32_t pieces) {
    for (;;) {
        const int32_t rising = count_bits(way->owed[RISING]);
        const int32_t falling = count_bits(way->owed[FALLING]);
        if (rising > pieces || falling > pieces)
            return false;
        uint64_t usable[SLOPES];
        const int32_t spare = 2 * pieces - diagonals_needed(targets, way->owed, usable);
        if (spare != 0 || !owe_the_rest(targets, way, usable))
            return spare >= 0;
    }
}

static void list_ways(const Lister *lister, Diagonals way) {
    const Targets *targets = lister->targets;
    while (settle(targets, &way, lister->pieces) && hunter_step(lister->hunter, 1)) {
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
