#include "kinds/crowded/engines/crowd.h"

void crowd_place(Crowd *crowd, Piece piece, int32_t cell) {
    crowd->broken = crowd->broken || !crowd_allows(crowd, piece, cell) || crowd->missing[piece] < 1;
    crowd_put(crowd, piece, cell);
    IntList attacked = {0};
    piece_add_attacked(piece, &crowd->position, cell, &attacked);
    for (int32_t i = 0; i < attacked.count; i++)
        crowd_forbid(crowd, piece, attacked.at[i]);
    LIST_FREE(&attacked);
}

Crowd crowd_blank(const Puzzle *puzzle, int32_t by_goal) {
    Crowd crowd = {.position = grid_new(puzzle->board.width, puzzle->board.height),
                   .open = NEW(uint8_t, grid_area(&puzzle->board))};
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++) {
        const int32_t wanted = crowded_wanted(puzzle, piece);
        crowd.missing[piece] = wanted == BY_GOAL ? by_goal : wanted;
    }
    return crowd;
}

Crowd crowd_new(const Puzzle *puzzle, int32_t by_goal) {
    const Grid *given = &puzzle->position;
    Crowd crowd = crowd_blank(puzzle, by_goal);
    const bool on_rim = crowded_bishops_line_rim(given, crowd.missing[PIECE_BISHOP]);
    for (int32_t cell = 0; cell < grid_area(given); cell++) {
        crowd.open[cell] = given->at[cell] == SYMBOL_MARK ? 0 : EVERY_PIECE;
        if (on_rim && grid_neighbours(given, cell).count == DIRECTION_COUNT)
            crowd_forbid(&crowd, PIECE_BISHOP, cell);
    }
    for (int32_t cell = 0; cell < grid_area(given); cell++)
        if (piece_for_symbol(given->at[cell]) != NO_PIECE)
            crowd_place(&crowd, piece_for_symbol(given->at[cell]), cell);
    return crowd;
}

Crowd crowd_copy(const Crowd *crowd) {
    Crowd copy = *crowd;
    copy.position = grid_copy(&crowd->position);
    copy.open = COPY(uint8_t, crowd->open, grid_area(&crowd->position));
    return copy;
}

void crowd_free(Crowd *crowd) {
    grid_free(&crowd->position);
    free(crowd->open);
}

int32_t missing_pieces(const Crowd *crowd) {
    int32_t missing = 0;
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        missing += crowd->missing[piece];
    return missing;
}

int32_t crowd_open_cells(const Crowd *crowd, Piece piece) {
    int32_t cells = 0;
    for (int32_t cell = 0; cell < grid_area(&crowd->position); cell++)
        cells += crowd_allows(crowd, piece, cell);
    return cells;
}

int32_t crowd_spare_cells(const Crowd *crowd) {
    int32_t spare = 0;
    for (int32_t cell = 0; cell < grid_area(&crowd->position); cell++)
        spare += (crowd->position.at[cell] == SYMBOL_EMPTY) & (crowd->open[cell] != 0);
    return spare - missing_pieces(crowd);
}

/* Negative if the pattern comes before the one that the transform reads from it. */
static int compare_with_image(Transform transform, const Grid *cells, const uint8_t *pattern) {
    for (int32_t cell = 0; cell < grid_area(cells); cell++) {
        const int difference = pattern[transform_cell(transform, cells, cell)] - pattern[cell];
        if (difference != 0)
            return difference;
    }
    return 0;
}

Symmetries symmetries_keeping(const Symmetries *group, const Grid *cells, const void *pattern) {
    Symmetries kept = {.count = 0};
    for (int32_t i = 0; i < group->count; i++)
        if (compare_with_image(group->at[i], cells, pattern) == 0)
            kept.at[kept.count++] = group->at[i];
    return kept;
}

bool pattern_leads_class(const Symmetries *group, const Grid *cells, const void *pattern) {
    for (int32_t i = 1; i < group->count; i++)
        if (compare_with_image(group->at[i], cells, pattern) > 0)
            return false;
    return true;
}

Symmetries crowd_symmetries(const Crowd *crowd) {
    const Grid *cells = &crowd->position;
    const Symmetries group =
        puzzle_symmetries(&(Puzzle){.kind = &CROWDED, .board = *cells, .position = *cells});
    return symmetries_keeping(&group, cells, crowd->open);
}
