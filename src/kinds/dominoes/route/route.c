#include "kinds/dominoes/route/route.h"

#include "core/numbers.h"
#include "kinds/dominoes/route/paths.h"

#include <assert.h>

/* What the first round of searching may spend; each later one gets four times as much, and twice
 * the bounds. The states limit the DP's memory, and the conflicts are SAT's own unit.
 *
 * Each method settles boards that the others leave open. Of 400 winding chains on up to 20x20, 6
 * are unproven after ROUNDS_HINT; without path_is_ruled_out() 9, and without the frontier DP 17.
 * Of 60 on up to 22x22, ROUNDS_FULL proves all in 0.2 s; without SAT it leaves one, in 7 s. Of 40
 * boards up to 16x16 with obstacles and no chain it proves all in 0.1 s; without the bounded DP it
 * leaves one, in 4 s. Of 300 such up to 17x17, ROUNDS_HINT leaves 3 if that DP sweeps the whole
 * board, and none if it sweeps the main block. */
enum { FIRST_TICKS = 1 << 16, FIRST_STATES = 1 << 10, FIRST_BOUNDS = 32, FIRST_CONFLICTS = 32 };

/* SAT gains a stone at a time, and its clauses grow with the squares that are missed. */
enum { WIDEST_GAP_FOR_SAT = 10 };

enum { BYTES_PER_CELL = 48 }; /* the grid, and the tables of whichever search is at work */

/* To and fro along the rows of an empty board, which wastes no cell. */
static Route boustrophedon(const Grid *position, int32_t most) {
    Route route = {.bound = smaller(most, grid_area(position) / 2)};
    const int32_t width = position->width;
    const int32_t length = 2 * route.bound;
    route.cells = (IntList){.at = NEW(int32_t, length), .capacity = length};
    for (int32_t row = 0; route.cells.count < length; row++)
        for (int32_t i = 0; i < width && route.cells.count < length; i++)
            route.cells.at[route.cells.count++] = row * width + (row % 2 == 0 ? i : width - 1 - i);
    return route;
}

/* A path from the open end has one square that is not a new cell. */
static int32_t stones_along(const PaddedGrid *grid, int32_t squares) {
    return (squares - (grid->start != NO_CELL)) / 2;
}

static int32_t squares_for(const PaddedGrid *grid, int32_t stones) {
    return 2 * stones + (grid->start != NO_CELL);
}

/* Local search finds long paths, and the others prove that none is longer. Nothing tells which is
 * needed, so they take turns. Returns the bound. */
static int32_t search(PaddedGrid *grid, const RouteRequest *request, Control *control,
                      IntList *path) {
    padded_trim(grid);
    int32_t bound = smaller(request->most, stones_along(grid, path_bound(grid)));
    for (int32_t round = 0; round < (int32_t)request->rounds && bound >= request->fewest; round++) {
        const int32_t wanted = squares_for(grid, bound);
        const int32_t ticks = FIRST_TICKS << 2 * round;
        path_by_local_search(grid, wanted, ticks, control, path);
        if (path->count >= wanted || control_stopped(control))
            break;
        const int32_t found = stones_along(grid, path->count);
        control_report(control, -1, "room for %d more stones, and for %d at most", found, bound);
        const int32_t useful = larger(request->fewest, found + 1);
        const int32_t squares = squares_for(grid, useful);
        if (round == 0 && grid->start == NO_CELL && request->rounds > ROUNDS_GLANCE) {
            const PathRange range = {squares, wanted, FIRST_STATES << 2 * (request->rounds - 1)};
            bound = smaller(bound, path_through_main_block(grid, range, control, path) / 2);
            if (bound < useful || path->count >= squares_for(grid, bound))
                return bound;
            continue;
        }
        Budget budget = budget_of(control, (int64_t)grid->size *
                                               smaller(FIRST_BOUNDS << round, ticks / grid->size));
        if (path_is_ruled_out(grid, squares, &budget))
            return useful - 1;
        const int32_t conflicts = smaller(FIRST_CONFLICTS << 2 * round, ticks / grid->size);
        if (round >= ROUNDS_HINT && bound - useful < WIDEST_GAP_FOR_SAT &&
            path_by_sat(grid, squares, conflicts, control, path) == OUTCOME_UNSOLVABLE)
            return useful - 1;
        if (path->count < squares &&
            path_by_frontier_dp(grid, squares, FIRST_STATES << 2 * round, control, path))
            return clamp(stones_along(grid, path->count), useful - 1, bound);
    }
    return bound;
}

Route route_find(const RouteRequest *request, Control *control) {
    const Grid *position = request->position;
    const int32_t most = request->most;
    if (most == 0 || (request->end == NO_CELL && grid_is_empty(position)))
        return boustrophedon(position, most);
    const size_t bytes = (size_t)grid_area(position) * BYTES_PER_CELL;
    if (!control_reserve(control, bytes)) {
        control_give_up_for_memory(control);
        return (Route){.bound = most};
    }
    PaddedGrid grid = padded_new(position, request->end);
    int32_t room = 0;
    const int32_t first = grid.start != NO_CELL ? grid.start : padded_best_region(&grid, &room);
    Route route = {0};
    IntList path = {0};
    if (first != NO_CELL) {
        LIST_PUSH(&path, first);
        path_by_local_search(&grid, squares_for(&grid, most), 0, control, &path);
        route.bound =
            stones_along(&grid, path.count) >= most ? most : search(&grid, request, control, &path);
    }
    assert(route.bound <= most);
    for (int32_t i = 0; i < 2 * smaller(most, stones_along(&grid, path.count)); i++)
        LIST_PUSH(&route.cells, padded_cell(&grid, path.at[squares_for(&grid, 0) + i]));
    LIST_FREE(&path);
    padded_free(&grid);
    control_release(control, bytes);
    return route;
}

int32_t route_bound(const Grid *position, int32_t end) {
    PaddedGrid grid = padded_new(position, end);
    const int32_t bound = stones_along(&grid, path_bound(&grid));
    padded_free(&grid);
    return bound;
}
