#include "kinds/crowded/engines/set_search.h"

#include <assert.h>

/* Notes that a cell has become isolated, or with a `change` of -1 that it no longer is. */
static void count_isolated(SetSearch *search, int32_t cell, int32_t change) {
    const KnightMoves *moves = &search->moves[cell];
    const bool counts = set_search_has(search, cell) & (search->degrees[cell] == 0);
    search->isolated[moves->colour] += change * counts;
    search->isolated_rows[moves->row] ^= (uint64_t)counts << moves->column;
}

SetSearch set_search_new(const Crowd *crowd, const Symmetries *symmetries) {
    const int32_t cells = grid_area(&crowd->position);
    SetSearch search = {.crowd = crowd,
                        .moves = knight_moves_new(crowd),
                        .degrees = NEW(int32_t, cells),
                        .symmetries = *symmetries};
    for (int32_t colour = 0; colour < COLOURS; colour++) {
        search.graphs[colour] = matching_new(cells);
        link_knights(&search.graphs[colour], crowd, colour);
    }
    search.costed_armies = EVERY_PIECE & ~link_last_cells(&search.graphs[0], crowd);
    search.graph_count = search.costed_armies == EVERY_PIECE ? COLOURS : 1;
    if (search.graph_count == 1)
        link_knights(&search.graphs[0], crowd, 1);
    for (int32_t cell = 0; cell < cells; cell++) {
        search.present[search.moves[cell].colour] += set_search_has(&search, cell);
        search.degrees[cell] = search.moves[cell].count;
        count_isolated(&search, cell, 1);
    }
    return search;
}

void set_search_free(SetSearch *search) {
    free(search->moves);
    free(search->degrees);
    for (int32_t i = 0; i < COLOURS; i++)
        matching_free(&search->graphs[i]);
    LIST_FREE(&search->dropped);
    LIST_FREE(&search->refused);
    LIST_FREE(&search->branches);
}

static void drop(SetSearch *search, int32_t cell) {
    if (!set_search_has(search, cell))
        return;
    count_isolated(search, cell, -1);
    for (int32_t i = 0; i < search->graph_count; i++)
        matching_remove(&search->graphs[i], cell);
    search->present[search->moves[cell].colour]--;
    for (int32_t i = 0; i < search->moves[cell].count; i++)
        if (--search->degrees[search->moves[cell].to[i]] == 0)
            count_isolated(search, search->moves[cell].to[i], 1);
    LIST_PUSH(&search->dropped, cell);
}

/* A matching stays as it is: more vertices leave it a matching. */
static void return_to(SetSearch *search, const SetBranch *branch) {
    while (search->dropped.count > branch->dropped) {
        const int32_t cell = search->dropped.at[--search->dropped.count];
        for (int32_t i = 0; i < search->graph_count; i++)
            search->graphs[i].absent[cell] = false;
        search->present[search->moves[cell].colour]++;
        count_isolated(search, cell, 1);
        for (int32_t i = 0; i < search->moves[cell].count; i++) {
            count_isolated(search, search->moves[cell].to[i], -1);
            search->degrees[search->moves[cell].to[i]]++;
        }
    }
    search->refused.count = branch->refused;
    search->symmetries = branch->symmetries;
}

/* Each pair of a matching has a cell without a knight. An isolated cell is in every set from here,
 * and a piece on one counts in that bound as one more knight, unless its army has links in the
 * conflict graph. */
bool set_search_is_promising(SetSearch *search, const ColourBounds *bounds) {
    for (int32_t i = 0; i < search->refused.count; i++)
        if (search->degrees[search->refused.at[i]] == 0)
            return false;
    int32_t needed = search->crowd->missing[PIECE_KNIGHT];
    if (bounds != NULL && fits_bitboards(&search->crowd->position))
        needed += colour_cost_by_lines(bounds, search->costed_armies, search->isolated_rows);
    const int32_t present = search->present[0] + search->present[1];
    if (search->graph_count == 1)
        return conflict_graph_room(&search->graphs[0], present) >= needed;
    const int32_t scarce = search->present[1] < search->present[0];
    if (search->present[1 - scarce] + search->isolated[scarce] >= needed)
        return true; /* those cells are independent */
    Matching *graph = &search->graphs[scarce];
    return present - graph->pairs >= needed && present - matching_grow(graph) >= needed;
}

/* A refused cell's last neighbour must be taken. */
static int32_t forced_cell(const SetSearch *search) {
    for (int32_t i = 0; i < search->refused.count; i++) {
        const int32_t cell = search->refused.at[i];
        for (int32_t j = 0; search->degrees[cell] == 1 && j < search->moves[cell].count; j++) {
            const int32_t other = search->moves[cell].to[j];
            if (set_search_has(search, other) && search->degrees[other] > 0)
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
        if (search->degrees[cell] < most || !set_search_has(search, cell))
            continue;
        const int32_t down = 2 * search->moves[cell].row - (cells->height - 1);
        const int32_t right = 2 * search->moves[cell].column - (cells->width - 1);
        if (search->degrees[cell] > most || down * down + right * right < nearest) {
            most = search->degrees[cell];
            nearest = down * down + right * right;
            chosen = cell;
        }
    }
    return chosen;
}

static void take(SetSearch *search, int32_t cell) {
    const Symmetries before = search->symmetries;
    search->symmetries.count = 1;
    for (int32_t i = 1; i < before.count; i++)
        if (transform_cell(before.at[i], &search->crowd->position, cell) == cell)
            search->symmetries.at[search->symmetries.count++] = before.at[i];
    for (int32_t i = 0; i < search->moves[cell].count; i++)
        drop(search, search->moves[cell].to[i]);
}

/* Orbital branching. The symmetries keep all that was decided so far, so a set with an image of the
 * cell is an image of one with the cell, which the other branch has: all the images are refused. */
static void refuse(SetSearch *search, int32_t cell) {
    for (int32_t i = 0; i < search->symmetries.count; i++) {
        const int32_t image =
            transform_cell(search->symmetries.at[i], &search->crowd->position, cell);
        assert(set_search_has(search, image) || int_list_has(&search->refused, image));
        drop(search, image);
        LIST_PUSH(&search->refused, image);
    }
}

bool set_search_descend(SetSearch *search, bool large_first) {
    const int32_t forced = forced_cell(search);
    const int32_t cell = forced != NO_CELL ? forced : cell_that_drops_most(search);
    if (cell == NO_CELL)
        return false;
    const int32_t colour = search->moves[cell].colour;
    const bool is_refused =
        large_first && forced == NO_CELL && search->present[colour] < search->present[1 - colour];
    LIST_PUSH(&search->branches,
              (SetBranch){cell, is_refused, large_first && forced != NO_CELL, search->dropped.count,
                          search->refused.count, search->symmetries});
    (is_refused ? refuse : take)(search, cell);
    return true;
}

bool set_search_backtrack(SetSearch *search) {
    while (search->branches.count > 0 && search->branches.at[search->branches.count - 1].is_last)
        search->branches.count--;
    if (search->branches.count == 0)
        return false;
    SetBranch *branch = &search->branches.at[search->branches.count - 1];
    return_to(search, branch);
    branch->is_last = true;
    (branch->is_refused ? take : refuse)(search, branch->cell);
    return true;
}
