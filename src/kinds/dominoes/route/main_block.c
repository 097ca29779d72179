/* The longest path with no given start. A path that uses a link of the largest block can leave that
 * block only for good, so at its two ends. What hangs from each square of the block is therefore
 * worth its own longest path, as a bonus for ending there, and the DP sweeps the block alone. Any
 * other path lies within one part that hangs from the block or is cut off from it. */
#include "core/numbers.h"
#include "kinds/dominoes/route/paths.h"

#include <string.h>

enum { STATES_FOR_A_BRANCH = 1 << 14 };

typedef struct {
    PaddedGrid *grid;
    bool *whole; /* the squares that were open */
    IntList block;
    int32_t *bonuses;  /* by square */
    IntList *branches; /* by square: the longest path from it that leaves the block at once */
    int32_t elsewhere; /* no path without a link of the block has more squares */
} MainBlock;

/* Leaves open just the square and what hangs from it, and takes that from `rest`. */
static int32_t isolate(PaddedGrid *grid, bool *rest, int32_t square) {
    memcpy(grid->open, rest, (size_t)grid->size);
    grid->open[square] = true;
    grid->start = square;
    padded_trim(grid);
    for (int32_t i = 0; i < grid->flooded.count; i++)
        rest[grid->flooded.at[i]] = false;
    return grid->flooded.count;
}

static bool measure_branches(MainBlock *core, Control *control) {
    PaddedGrid *grid = core->grid;
    bool *rest = COPY(bool, core->whole, grid->size);
    for (int32_t i = 0; i < core->block.count; i++)
        rest[core->block.at[i]] = false;
    bool measured = true;
    for (int32_t i = 0; i < core->block.count && measured; i++) {
        const int32_t square = core->block.at[i];
        const int32_t squares = isolate(grid, rest, square);
        measured = squares == 1 || path_by_frontier_dp(grid, 2, STATES_FOR_A_BRANCH, control,
                                                       &core->branches[square]);
        core->bonuses[square] = larger(0, core->branches[square].count - 1);
        core->elsewhere = larger(core->elsewhere, squares);
    }
    for (int32_t square = 0; square < grid->size; square++)
        if (rest[square])
            core->elsewhere = larger(core->elsewhere, isolate(grid, rest, square));
    free(rest);
    return measured;
}

static void add_branches(const MainBlock *core, const IntList *middle, IntList *path) {
    const IntList *first = &core->branches[middle->at[0]];
    const IntList *last = &core->branches[middle->at[middle->count - 1]];
    path->count = 0;
    for (int32_t i = first->count - 1; i > 0; i--)
        LIST_PUSH(path, first->at[i]);
    int_list_append(path, middle);
    for (int32_t i = 1; i < last->count; i++)
        LIST_PUSH(path, last->at[i]);
}

int32_t path_through_main_block(PaddedGrid *grid, PathRange range, Control *control,
                                IntList *best) {
    MainBlock core = {.grid = grid,
                      .whole = COPY(bool, grid->open, grid->size),
                      .bonuses = NEW(int32_t, grid->size),
                      .branches = NEW(IntList, grid->size)};
    bound_by_blocks(grid, best->at[0], &core.block);
    int32_t bound = INT32_MAX;
    IntList middle = {0};
    if (measure_branches(&core, control)) {
        memset(grid->open, false, (size_t)grid->size);
        for (int32_t i = 0; i < core.block.count; i++)
            grid->open[core.block.at[i]] = true;
        grid->start = NO_CELL;
        bound =
            larger(core.elsewhere, path_by_bounded_dp(grid, core.bonuses, range, control, &middle));
    }
    if (middle.count > 0)
        add_branches(&core, &middle, best);
    grid->start = NO_CELL;
    memcpy(grid->open, core.whole, (size_t)grid->size);
    for (int32_t square = 0; square < grid->size; square++)
        LIST_FREE(&core.branches[square]);
    free(core.branches);
    free(core.bonuses);
    free(core.whole);
    LIST_FREE(&core.block);
    LIST_FREE(&middle);
    return bound;
}
