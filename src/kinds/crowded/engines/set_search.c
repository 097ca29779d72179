#include "kinds/crowded/engines/set_search.h"

#include <assert.h>

SetSearch set_search_new(const Crowd *crowd, const Symmetries *symmetries) {
    SetSearch search = {.crowd = crowd,
                        .moves = knight_moves_new(crowd),
                        .degrees = NEW(int32_t, grid_area(&crowd->position)),
                        .symmetries = *symmetries};
    search.conflicts = conflict_graph_new(crowd, search.moves);
    for (int32_t cell = 0; cell < search.conflicts.size; cell++) {
        search.present += !search.conflicts.absent[cell];
        search.degrees[cell] = search.moves[cell].count;
    }
    return search;
}

void set_search_free(SetSearch *search) {
    free(search->moves);
    free(search->degrees);
    matching_free(&search->conflicts);
    LIST_FREE(&search->dropped);
    LIST_FREE(&search->refused);
    LIST_FREE(&search->branches);
}

static void drop(SetSearch *search, int32_t cell) {
    if (search->conflicts.absent[cell])
        return;
    matching_remove(&search->conflicts, cell);
    search->present--;
    for (int32_t i = 0; i < search->moves[cell].count; i++)
        search->degrees[search->moves[cell].to[i]]--;
    LIST_PUSH(&search->dropped, cell);
}

/* The matching stays as it is: more vertices leave it a matching. */
static void return_to(SetSearch *search, const SetBranch *branch) {
    while (search->dropped.count > branch->dropped) {
        const int32_t cell = search->dropped.at[--search->dropped.count];
        search->conflicts.absent[cell] = false;
        search->present++;
        for (int32_t i = 0; i < search->moves[cell].count; i++)
            search->degrees[search->moves[cell].to[i]]++;
    }
    search->refused.count = branch->refused;
    search->symmetries = branch->symmetries;
}

bool set_search_is_promising(SetSearch *search) {
    for (int32_t i = 0; i < search->refused.count; i++)
        if (search->degrees[search->refused.at[i]] == 0)
            return false;
    return conflict_graph_room(&search->conflicts, search->present) >=
           search->crowd->missing[PIECE_KNIGHT];
}

/* A refused cell's last neighbour must be taken. */
static int32_t forced_cell(const SetSearch *search) {
    for (int32_t i = 0; i < search->refused.count; i++) {
        const int32_t cell = search->refused.at[i];
        for (int32_t j = 0; search->degrees[cell] == 1 && j < search->moves[cell].count; j++) {
            const int32_t other = search->moves[cell].to[j];
            if (!search->conflicts.absent[other] && search->degrees[other] > 0)
                return other;
        }
    }
    return NO_CELL;
}

/* Once the middle of the board has its colour, the bound is nearly exact. */
static int32_t cell_that_drops_most(const SetSearch *search) {
    const Grid *cells = &search->crowd->position;
    int32_t chosen = NO_CELL;
    int32_t most = 1;
    int32_t nearest = INT32_MAX;
    for (int32_t cell = 0; cell < grid_area(cells); cell++) {
        if (search->conflicts.absent[cell] || search->degrees[cell] < most)
            continue;
        const int32_t down = 2 * (cell / cells->width) - (cells->height - 1);
        const int32_t right = 2 * (cell % cells->width) - (cells->width - 1);
        if (search->degrees[cell] > most || down * down + right * right < nearest) {
            most = search->degrees[cell];
            nearest = down * down + right * right;
            chosen = cell;
        }
    }
    return chosen;
}

bool set_search_descend(SetSearch *search) {
    int32_t cell = forced_cell(search);
    if (cell == NO_CELL)
        cell = cell_that_drops_most(search);
    if (cell == NO_CELL)
        return false;
    const Symmetries before = search->symmetries;
    LIST_PUSH(&search->branches,
              (SetBranch){cell, false, search->dropped.count, search->refused.count, before});
    search->symmetries.count = 1;
    for (int32_t i = 1; i < before.count; i++)
        if (transform_cell(before.at[i], &search->crowd->position, cell) == cell)
            search->symmetries.at[search->symmetries.count++] = before.at[i];
    for (int32_t i = 0; i < search->moves[cell].count; i++)
        drop(search, search->moves[cell].to[i]);
    return true;
}

/* Orbital branching. The branch's symmetries keep all that was decided above it, so a set with an
 * image of the cell is an image of one with the cell, which has been seen: all are refused. */
bool set_search_backtrack(SetSearch *search) {
    while (search->branches.count > 0 && search->branches.at[search->branches.count - 1].is_refused)
        search->branches.count--;
    if (search->branches.count == 0)
        return false;
    SetBranch *branch = &search->branches.at[search->branches.count - 1];
    return_to(search, branch);
    assert(!search->conflicts.absent[branch->cell]);
    branch->is_refused = true;
    for (int32_t i = 0; i < branch->symmetries.count; i++) {
        const int32_t image =
            transform_cell(branch->symmetries.at[i], &search->crowd->position, branch->cell);
        drop(search, image);
        LIST_PUSH(&search->refused, image);
    }
    return true;
}
