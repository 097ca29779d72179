/* The block-cut tree bound on the longest path. A path that passes through a square which cuts the
 * grid in two cannot come back. So it crosses one line of blocks (the parts that no single square
 * cuts), and within each it must change colour at every step. Tarjan's search finds the blocks,
 * farthest first. */
#include "kinds/dominoes/route/padded_grid.h"

#include "core/numbers.h"

#include <assert.h>

typedef struct {
    int32_t order;  /* of discovery, from 1 */
    int32_t low;    /* the earliest order that its subtree touches */
    int32_t beyond; /* a bound on the squares that follow it, in the blocks it leads into */
    Direction next;
} BlockVisit;

typedef struct {
    const PaddedGrid *grid;
    BlockVisit *visits;
    IntList path;
    IntList unplaced; /* visited, and in no block yet */
    int32_t discovered;
    IntList *largest; /* block so far; or NULL */
} BlockSearch;

static void discover(BlockSearch *search, int32_t square) {
    search->discovered++;
    search->visits[square] = (BlockVisit){.order = search->discovered, .low = search->discovered};
    LIST_PUSH(&search->path, square);
    LIST_PUSH(&search->unplaced, square);
}

/* The block is `entry` and the unplaced squares back to `first`. */
static void close_block(BlockSearch *search, int32_t entry, int32_t first) {
    int32_t squares[2] = {0}; /* of the entry's colour, and of the other */
    int32_t beyond[2] = {0};
    const int32_t unplaced = search->unplaced.count;
    const int32_t entry_colour = padded_colour(search->grid, entry);
    for (int32_t square = NO_CELL; square != first;) {
        square = search->unplaced.at[--search->unplaced.count];
        const int32_t other = padded_colour(search->grid, square) != entry_colour;
        squares[other]++;
        beyond[other] = larger(beyond[other], search->visits[square].beyond);
    }
    if (search->largest != NULL && squares[0] + squares[1] >= search->largest->count) {
        search->largest->count = 0;
        LIST_PUSH(search->largest, entry);
        for (int32_t i = search->unplaced.count; i < unplaced; i++)
            LIST_PUSH(search->largest, search->unplaced.at[i]);
    }
    /* After the entry the colours alternate, the other one first. So the path leaves the block at
     * the entry's colour after whole pairs, or at the other after one square more. */
    assert(squares[1] > 0);
    const int32_t even = 2 * smaller(squares[0], squares[1]) + beyond[0];
    const int32_t odd = 2 * smaller(squares[0], squares[1] - 1) + 1 + beyond[1];
    BlockVisit *visit = &search->visits[entry];
    visit->beyond = larger(visit->beyond, larger(even, odd));
}

static void step_back(BlockSearch *search) {
    const int32_t square = search->path.at[--search->path.count];
    if (search->path.count == 0)
        return;
    const int32_t parent = search->path.at[search->path.count - 1];
    BlockVisit *above = &search->visits[parent];
    above->low = smaller(above->low, search->visits[square].low);
    if (search->visits[square].low >= above->order)
        close_block(search, parent, square);
}

int32_t bound_by_blocks(const PaddedGrid *grid, int32_t start, IntList *largest) {
    BlockSearch search = {.grid = grid, .visits = NEW(BlockVisit, grid->size), .largest = largest};
    discover(&search, start);
    while (search.path.count > 0) {
        const int32_t square = search.path.at[search.path.count - 1];
        BlockVisit *visit = &search.visits[square];
        if (visit->next == DIRECTION_COUNT) {
            step_back(&search);
            continue;
        }
        const int32_t next = square + grid->step[visit->next++];
        if (search.visits[next].order > 0)
            visit->low = smaller(visit->low, search.visits[next].order);
        else if (grid->open[next])
            discover(&search, next);
    }
    const int32_t bound = 1 + search.visits[start].beyond;
    free(search.visits);
    LIST_FREE(&search.path);
    LIST_FREE(&search.unplaced);
    return bound;
}

int32_t path_bound(PaddedGrid *grid) {
    if (grid->start != NO_CELL)
        return bound_by_blocks(grid, grid->start, NULL);
    int32_t bound = 0;
    padded_best_region(grid, &bound);
    return bound;
}

bool path_is_ruled_out(PaddedGrid *grid, int32_t squares, Budget *budget) {
    const int32_t start = grid->start;
    if (start == NO_CELL || squares <= 1 || !budget_spend(budget, grid->size))
        return false;
    if (bound_by_blocks(grid, grid->start, NULL) < squares)
        return true;
    bool ruled_out = true;
    grid->open[start] = false;
    for (Direction way = RIGHT; ruled_out && way < DIRECTION_COUNT; way++) {
        grid->start = start + grid->step[way];
        ruled_out = !grid->open[grid->start] || path_is_ruled_out(grid, squares - 1, budget);
    }
    grid->start = start;
    grid->open[start] = true;
    return ruled_out;
}
