#include "kinds/crowded/search/outline.h"

Outline outline_new(const Crowd *crowd, const Symmetries *symmetries) {
    Outline outline = {.crowd = crowd,
                       .leaps = leaps_new(crowd),
                       .degrees = NEW(int32_t, grid_area(&crowd->position)),
                       .symmetries = *symmetries};
    outline.rivalries = rivalries_new(crowd, outline.leaps);
    for (int32_t cell = 0; cell < outline.rivalries.size; cell++) {
        outline.present += !outline.rivalries.absent[cell];
        outline.degrees[cell] = outline.leaps[cell].count;
    }
    return outline;
}

void outline_free(Outline *outline) {
    free(outline->leaps);
    free(outline->degrees);
    matching_free(&outline->rivalries);
    LIST_FREE(&outline->dropped);
    LIST_FREE(&outline->refused);
    LIST_FREE(&outline->forks);
}

static void drop(Outline *outline, int32_t cell) {
    if (outline->rivalries.absent[cell])
        return;
    matching_remove(&outline->rivalries, cell);
    outline->present--;
    for (int32_t i = 0; i < outline->leaps[cell].count; i++)
        outline->degrees[outline->leaps[cell].to[i]]--;
    LIST_PUSH(&outline->dropped, cell);
}

/* The matching stays as it is: more vertices leave it a matching. */
static void return_to(Outline *outline, const Fork *fork) {
    while (outline->dropped.count > fork->dropped) {
        const int32_t cell = outline->dropped.at[--outline->dropped.count];
        outline->rivalries.absent[cell] = false;
        outline->present++;
        for (int32_t i = 0; i < outline->leaps[cell].count; i++)
            outline->degrees[outline->leaps[cell].to[i]]++;
    }
    outline->refused.count = fork->refused;
    outline->symmetries = fork->symmetries;
}

bool outline_is_promising(Outline *outline) {
    for (int32_t i = 0; i < outline->refused.count; i++)
        if (outline->degrees[outline->refused.at[i]] == 0)
            return false;
    return rivalries_room(&outline->rivalries, outline->present) >=
           outline->crowd->missing[PIECE_KNIGHT];
}

/* A refused cell's last neighbour must be taken. */
static int32_t forced_cell(const Outline *outline) {
    for (int32_t i = 0; i < outline->refused.count; i++) {
        const int32_t cell = outline->refused.at[i];
        for (int32_t j = 0; outline->degrees[cell] == 1 && j < outline->leaps[cell].count; j++) {
            const int32_t other = outline->leaps[cell].to[j];
            if (!outline->rivalries.absent[other] && outline->degrees[other] > 0)
                return other;
        }
    }
    return NO_CELL;
}

/* Once the middle of the board has its colour, the bound is nearly exact. */
static int32_t cell_that_drops_most(const Outline *outline) {
    const Grid *cells = &outline->crowd->position;
    int32_t chosen = NO_CELL;
    int32_t most = 1;
    int32_t nearest = INT32_MAX;
    for (int32_t cell = 0; cell < grid_area(cells); cell++) {
        if (outline->rivalries.absent[cell] || outline->degrees[cell] < most)
            continue;
        const int32_t down = 2 * (cell / cells->width) - (cells->height - 1);
        const int32_t right = 2 * (cell % cells->width) - (cells->width - 1);
        if (outline->degrees[cell] > most || down * down + right * right < nearest) {
            most = outline->degrees[cell];
            nearest = down * down + right * right;
            chosen = cell;
        }
    }
    return chosen;
}

bool outline_descend(Outline *outline) {
    int32_t cell = forced_cell(outline);
    if (cell == NO_CELL)
        cell = cell_that_drops_most(outline);
    if (cell == NO_CELL)
        return false;
    const Symmetries before = outline->symmetries;
    LIST_PUSH(&outline->forks,
              (Fork){cell, false, outline->dropped.count, outline->refused.count, before});
    outline->symmetries.count = 1;
    for (int32_t i = 1; i < before.count; i++)
        if (transform_cell(before.at[i], &outline->crowd->position, cell) == cell)
            outline->symmetries.at[outline->symmetries.count++] = before.at[i];
    for (int32_t i = 0; i < outline->leaps[cell].count; i++)
        drop(outline, outline->leaps[cell].to[i]);
    return true;
}

/* A shape with an image of the cell is an image of one with the cell, so all are refused. */
bool outline_backtrack(Outline *outline) {
    while (outline->forks.count > 0 && outline->forks.at[outline->forks.count - 1].is_refused)
        outline->forks.count--;
    if (outline->forks.count == 0)
        return false;
    Fork *fork = &outline->forks.at[outline->forks.count - 1];
    return_to(outline, fork);
    fork->is_refused = true;
    for (int32_t i = 0; i < fork->symmetries.count; i++) {
        const int32_t image =
            transform_cell(fork->symmetries.at[i], &outline->crowd->position, fork->cell);
        drop(outline, image);
        LIST_PUSH(&outline->refused, image);
    }
    return true;
}
