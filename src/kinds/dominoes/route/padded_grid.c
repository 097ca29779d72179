#include "kinds/dominoes/route/padded_grid.h"

#include "core/numbers.h"

PaddedGrid padded_new(const Grid *position, int32_t end) {
    const int32_t stride = position->width + 2;
    PaddedGrid grid = {.stride = stride,
                       .size = stride * (position->height + 2),
                       .step = {[RIGHT] = 1, [DOWN] = stride, [LEFT] = -1, [UP] = -stride},
                       .start = NO_CELL};
    grid.open = NEW(bool, grid.size);
    grid.stamps = NEW(int32_t, grid.size);
    for (int32_t row = 0; row < position->height; row++)
        for (int32_t column = 0; column < position->width; column++)
            grid.open[(row + 1) * stride + column + 1] =
                position->at[row * position->width + column] == SYMBOL_EMPTY;
    if (end != NO_CELL) {
        grid.start = (end / position->width + 1) * stride + end % position->width + 1;
        grid.open[grid.start] = true;
    }
    return grid;
}

void padded_free(PaddedGrid *grid) {
    free(grid->open);
    free(grid->stamps);
    LIST_FREE(&grid->flooded);
}

int32_t padded_flood(PaddedGrid *grid, int32_t from, int32_t limit) {
    IntList *flooded = &grid->flooded;
    flooded->count = 0;
    grid->stamps[from] = ++grid->stamp;
    LIST_PUSH(flooded, from);
    for (int32_t i = 0; i < flooded->count && flooded->count < limit; i++) {
        for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
            const int32_t next = flooded->at[i] + grid->step[way];
            if (grid->open[next] && !padded_was_flooded(grid, next)) {
                grid->stamps[next] = grid->stamp;
                LIST_PUSH(flooded, next);
            }
        }
    }
    return smaller(flooded->count, limit);
}

void padded_trim(PaddedGrid *grid) {
    if (grid->start == NO_CELL)
        return;
    padded_flood(grid, grid->start, grid->size);
    for (int32_t square = 0; square < grid->size; square++)
        grid->open[square] = padded_was_flooded(grid, square);
}

/* A path changes colour at every step, so it does best to begin on the commoner one. */
static int32_t judge_region(const PaddedGrid *grid, int32_t *first) {
    int32_t colours[2] = {0};
    int32_t firsts[2] = {NO_CELL, NO_CELL};
    for (int32_t i = grid->flooded.count - 1; i >= 0; i--) {
        const int32_t colour = padded_colour(grid, grid->flooded.at[i]);
        colours[colour]++;
        firsts[colour] = grid->flooded.at[i];
    }
    *first = firsts[colours[1] > colours[0]];
    return 2 * smaller(colours[0], colours[1]) + (colours[0] != colours[1]);
}

int32_t padded_best_region(PaddedGrid *grid, int32_t *bound) {
    const int32_t earlier = grid->stamp;
    int32_t best = NO_CELL;
    *bound = 0;
    for (int32_t square = 0; square < grid->size; square++) {
        if (!grid->open[square] || grid->stamps[square] > earlier)
            continue;
        padded_flood(grid, square, grid->size);
        int32_t first = NO_CELL;
        const int32_t longest = judge_region(grid, &first);
        if (longest > *bound) {
            *bound = longest;
            best = first;
        }
    }
    return best;
}
