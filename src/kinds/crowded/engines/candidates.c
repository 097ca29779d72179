#include "kinds/crowded/engines/candidates.h"

#include "kinds/crowded/engines/moment_bound.h"

#include <assert.h>

static int32_t group_limit(const Grid *cells, Piece piece) {
    switch (piece) {
    case PIECE_BISHOP:
        return cells->width + cells->height;
    case PIECE_KNIGHT:
        return grid_area(cells);
    case PIECE_KING:
        return (cells->width / 2 + 1) * (cells->height / 2 + 1);
    default:
        return larger(cells->width, cells->height);
    }
}

Army army_new(const Grid *cells, Piece piece) {
    const int32_t groups = group_limit(cells, piece);
    return (Army){.piece = piece,
                  .width = cells->width,
                  .height = cells->height,
                  .groups = groups,
                  .candidates = {.at = NEW(Candidate, grid_area(cells))},
                  .sizes = {NEW(int16_t, groups), NEW(int16_t, groups)},
                  .matching = matching_new(groups)};
}

void army_free(Army *army) {
    free(army->candidates.at);
    for (int32_t split = 0; split < SPLITS; split++)
        free(army->sizes[split]);
    matching_free(&army->matching);
}

void link_knights(Matching *matching, const Crowd *crowd, int32_t colour) {
    const Grid *cells = &crowd->position;
    IntList attacked = {0};
    for (int32_t cell = 0; cell < grid_area(cells); cell++) {
        matching->absent[cell] = !crowd_allows(crowd, PIECE_KNIGHT, cell);
        if (matching->absent[cell] || cell_colour(cells, cell) != colour)
            continue;
        attacked.count = 0;
        piece_add_attacked(PIECE_KNIGHT, cells, cell, &attacked);
        for (int32_t i = 0; i < attacked.count; i++)
            if (crowd_allows(crowd, PIECE_KNIGHT, attacked.at[i]))
                matching_link(matching, cell, attacked.at[i]);
    }
    LIST_FREE(&attacked);
}

/* A square's first and last diagonals are opposite corners, which attack each other. */
static int32_t diagonal_group(const Army *army, int32_t diagonal) {
    return army->width == army->height && diagonal == 2 * army->width - 2 ? 0 : diagonal;
}

static int32_t group_of(const Army *army, int32_t split, int32_t row, int32_t column) {
    switch (army->piece) {
    case PIECE_BISHOP:
        return diagonal_group(army, row + (split == 0 ? army->width - 1 - column : column));
    case PIECE_KNIGHT: {
        const int32_t mate = army->matching.left_of[row * army->width + column];
        return mate != NO_MATE ? mate : row * army->width + column;
    }
    case PIECE_KING:
        return (row + split) / 2 * (army->width / 2 + 1) + (column + split) / 2;
    default:
        return split == 0 ? row : column;
    }
}

void army_survey(Army *army, const Crowd *crowd, const bool *set) {
    if (army->piece == PIECE_KNIGHT) {
        matching_clear(&army->matching);
        link_knights(&army->matching, crowd, 0);
        matching_grow(&army->matching);
    }
    army->candidates.count = 0;
    for (int32_t row = 0, cell = 0; row < army->height; row++) {
        for (int32_t column = 0; column < army->width; column++, cell++) {
            if (!crowd_allows(crowd, army->piece, cell))
                continue;
            army->candidates.at[army->candidates.count++] =
                (Candidate){.cell = (int16_t)cell,
                            .group = {(int16_t)group_of(army, 0, row, column),
                                      (int16_t)group_of(army, 1, row, column)},
                            .row = (uint8_t)row,
                            .column = (uint8_t)column,
                            .reserved = set != NULL && set[cell]};
        }
    }
}

void army_count_groups(Army *army, Candidates candidates) {
    for (int32_t split = 0; split < SPLITS; split++) {
        int16_t *sizes = army->sizes[split];
        int32_t live = 0;
        memset(sizes, 0, (size_t)army->groups * sizeof *sizes);
        for (int32_t i = 0; i < candidates.count; i++)
            live += sizes[candidates.at[i].group[split]]++ == 0;
        army->live[split] = live;
    }
}

Army army_of(const Crowd *crowd, Piece piece) {
    Army army = army_new(&crowd->position, piece);
    army_survey(&army, crowd, NULL);
    army_count_groups(&army, army.candidates);
    return army;
}

static int32_t match_also(Army *army, Candidates candidates, bool reserved) {
    for (int32_t i = 0; i < candidates.count; i++)
        if (candidates.at[i].reserved == reserved)
            matching_link(&army->matching, candidates.at[i].group[0], candidates.at[i].group[1]);
    return matching_grow(&army->matching);
}

/* No two pieces share a group, so they form a matching between the groups of the two splits. Those
 * that cost nothing form one too, which is no larger than the maximum matching of the unreserved
 * candidates. */
static int32_t least_cost_by_matching(Army *army, Candidates candidates, int32_t pieces) {
    matching_clear(&army->matching);
    const int32_t cost = pieces - match_also(army, candidates, false);
    if (cost <= 0)
        return 0;
    return match_also(army, candidates, true) < pieces ? NO_ROOM : cost;
}

static void add_line(ParallelLines *lines, int32_t line, bool reserved) {
    lines->open[line >= WORD_BITS] |= bit(line);
    lines->free[line >= WORD_BITS] |= reserved ? 0 : bit(line);
}

static QueenLines lines_through(const Army *army, Candidates candidates) {
    const ParallelLines diagonals = {.count = army->width + army->height - 1};
    QueenLines lines = {{.count = army->height}, {.count = army->width}, diagonals, diagonals};
    for (const Candidate *at = candidates.at; at < candidates.at + candidates.count; at++) {
        add_line(&lines.rows, at->row, at->reserved);
        add_line(&lines.columns, at->column, at->reserved);
        add_line(&lines.falling, at->row + army->width - 1 - at->column, at->reserved);
        add_line(&lines.rising, at->row + at->column, at->reserved);
    }
    return lines;
}

int32_t army_least_cost(Army *army, Candidates candidates, int32_t pieces) {
    assert(pieces > 0);
    int32_t cost = least_cost_by_matching(army, candidates, pieces);
    if (army->piece == PIECE_QUEEN) {
        const QueenLines lines = lines_through(army, candidates);
        while (cost <= pieces && !passes_moment_bound(&lines, pieces, cost))
            cost++;
    }
    return cost <= pieces ? cost : NO_ROOM;
}

bool army_may_hold(Army *army, Candidates candidates, int32_t pieces, int32_t spare) {
    if (army->piece != PIECE_QUEEN)
        return least_cost_by_matching(army, candidates, pieces) <= smaller(spare, pieces);
    const QueenLines lines = lines_through(army, candidates);
    return passes_moment_bound(&lines, pieces, spare);
}
