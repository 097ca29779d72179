#include "kinds/dominoes/route/yard.h"

#include "core/numbers.h"

Yard yard_new(const Grid *position, int32_t end) {
    const int32_t stride = position->width + 2;
    Yard yard = {.stride = stride,
                 .size = stride * (position->height + 2),
                 .step = {[RIGHT] = 1, [DOWN] = stride, [LEFT] = -1, [UP] = -stride},
                 .start = NO_CELL};
    yard.open = NEW(bool, yard.size);
    yard.stamps = NEW(int32_t, yard.size);
    for (int32_t row = 0; row < position->height; row++)
        for (int32_t column = 0; column < position->width; column++)
            yard.open[(row + 1) * stride + column + 1] =
                position->at[row * position->width + column] == SYMBOL_EMPTY;
    if (end != NO_CELL) {
        yard.start = (end / position->width + 1) * stride + end % position->width + 1;
        yard.open[yard.start] = true;
    }
    return yard;
}

void yard_free(Yard *yard) {
    free(yard->open);
    free(yard->stamps);
    LIST_FREE(&yard->flooded);
}

int32_t yard_flood(Yard *yard, int32_t from, int32_t limit) {
    IntList *flooded = &yard->flooded;
    flooded->count = 0;
    yard->stamps[from] = ++yard->stamp;
    LIST_PUSH(flooded, from);
    for (int32_t i = 0; i < flooded->count && flooded->count < limit; i++) {
        for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
            const int32_t next = flooded->at[i] + yard->step[way];
            if (yard->open[next] && !yard_was_flooded(yard, next)) {
                yard->stamps[next] = yard->stamp;
                LIST_PUSH(flooded, next);
            }
        }
    }
    return smaller(flooded->count, limit);
}

void yard_trim(Yard *yard) {
    if (yard->start == NO_CELL)
        return;
    yard_flood(yard, yard->start, yard->size);
    for (int32_t square = 0; square < yard->size; square++)
        yard->open[square] = yard_was_flooded(yard, square);
}

/* A path changes colour at every step, so it does best to begin on the commoner one. */
static int32_t judge_region(const Yard *yard, int32_t *first) {
    int32_t colours[2] = {0};
    int32_t firsts[2] = {NO_CELL, NO_CELL};
    for (int32_t i = yard->flooded.count - 1; i >= 0; i--) {
        const int32_t colour = yard_colour(yard, yard->flooded.at[i]);
        colours[colour]++;
        firsts[colour] = yard->flooded.at[i];
    }
    *first = firsts[colours[1] > colours[0]];
    return 2 * smaller(colours[0], colours[1]) + (colours[0] != colours[1]);
}

int32_t yard_best_region(Yard *yard, int32_t *bound) {
    const int32_t earlier = yard->stamp;
    int32_t best = NO_CELL;
    *bound = 0;
    for (int32_t square = 0; square < yard->size; square++) {
        if (!yard->open[square] || yard->stamps[square] > earlier)
            continue;
        yard_flood(yard, square, yard->size);
        int32_t first = NO_CELL;
        const int32_t longest = judge_region(yard, &first);
        if (longest > *bound) {
            *bound = longest;
            best = first;
        }
    }
    return best;
}
