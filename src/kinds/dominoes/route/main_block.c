/* The longest path with no given start. A path that uses a link of the largest block can leave that
 * block only for good, so at its two ends. What hangs from each square of the block is therefore
 * worth its own longest path, as a bonus for ending there, and the DP sweeps the block alone. Any
 * other path lies within one part that hangs from the block or is cut off from it. */
#include "core/numbers.h"
#include "kinds/dominoes/route/paths.h"

#include <assert.h>

enum { STATES_FOR_A_BRANCH = 1 << 14 };

typedef struct {
    PaddedGrid *grid;
    bool *whole; /* the squares that were open */
    IntList block;
    int32_t *bonuses;  /* by square */
    IntList *branches; /* by square: the longest path from it that leaves the block at once */
    int32_t elsewhere; /* no path without a link of the block has more squares */
} BlockSplit;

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

static bool measure_branches(BlockSplit *split, Control *control) {
    PaddedGrid *grid = split->grid;
    bool *rest = COPY(bool, split->whole, grid->size);
    for (int32_t i = 0; i < split->block.count; i++)
        rest[split->block.at[i]] = false;
    bool measured = true;
    for (int32_t i = 0; i < split->block.count && measured; i++) {
        const int32_t square = split->block.at[i];
        const int32_t squares = isolate(grid, rest, square);
        measured = squares == 1 || path_by_frontier_dp(grid, 2, STATES_FOR_A_BRANCH, control,
                                                       &split->branches[square]);
        split->bonuses[square] = larger(0, split->branches[square].count - 1);
        split->elsewhere = larger(split->elsewhere, squares);
    }
    for (int32_t square = 0; square < grid->size; square++)
        if (rest[square])
            split->elsewhere = larger(split->elsewhere, isolate(grid, rest, square));
    free(rest);
    return measured;
}

static void add_branches(const BlockSplit *split, const IntList *middle, IntList *path) {
    const IntList *first = &split->branches[middle->at[0]];
    const IntList *last = &split->branches[middle->at[middle->count - 1]];
    path->count = 0;
    for (int32_t i = first->count - 1; i > 0; i--)
        LIST_PUSH(path, first->at[i]);
    int_list_append(path, middle);
    for (int32_t i = 1; i < last->count; i++)
        LIST_PUSH(path, last->at[i]);
}

int32_t path_through_main_block(PaddedGrid *grid, PathRange range, Control *control,
                                IntList *best) {
    assert(grid->start == NO_CELL);
    BlockSplit split = {.grid = grid,
                        .whole = COPY(bool, grid->open, grid->size),
                        .bonuses = NEW(int32_t, grid->size),
                        .branches = NEW(IntList, grid->size)};
    bound_by_blocks(grid, best->at[0], &split.block);
    int32_t bound = INT32_MAX;
    IntList middle = {0};
    if (measure_branches(&split, control)) {
        memset(grid->open, false, (size_t)grid->size);
        for (int32_t i = 0; i < split.block.count; i++)
            grid->open[split.block.at[i]] = true;
        grid->start = NO_CELL;
        bound = larger(split.elsewhere,
                       path_by_bounded_dp(grid, split.bonuses, range, control, &middle));
    }
    if (middle.count > 0)
        add_branches(&split, &middle, best);
    grid->start = NO_CELL;
    memcpy(grid->open, split.whole, (size_t)grid->size);
    for (int32_t square = 0; square < grid->size; square++)
        LIST_FREE(&split.branches[square]);
    free(split.branches);
    free(split.bonuses);
    free(split.whole);
    LIST_FREE(&split.block);
    LIST_FREE(&middle);
    return bound;
}
