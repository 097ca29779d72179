#include "kinds/crowded/search/places.h"

#include "core/numbers.h"
#include "kinds/crowded/search/spread.h"

#include <string.h>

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

Field field_new(const Grid *cells, Piece piece) {
    const int32_t groups = group_limit(cells, piece);
    return (Field){.piece = piece,
                   .width = cells->width,
                   .height = cells->height,
                   .groups = groups,
                   .places = {.at = NEW(Place, grid_area(cells))},
                   .sizes = {NEW(int16_t, groups), NEW(int16_t, groups)},
                   .matching = matching_new(groups)};
}

void field_free(Field *field) {
    free(field->places.at);
    for (int32_t split = 0; split < SPLITS; split++)
        free(field->sizes[split]);
    matching_free(&field->matching);
}

void link_knights(Matching *matching, const Crowd *crowd, int32_t colour) {
    const Grid *cells = &crowd->position;
    IntList attacked = {0};
    for (int32_t cell = 0; cell < grid_area(cells); cell++) {
        if (cell_colour(cells, cell) != colour || !crowd_allows(crowd, PIECE_KNIGHT, cell))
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
static int32_t diagonal_group(const Field *field, int32_t diagonal) {
    return field->width == field->height && diagonal == 2 * field->width - 2 ? 0 : diagonal;
}

static int32_t group_of(const Field *field, int32_t split, int32_t row, int32_t column) {
    switch (field->piece) {
    case PIECE_BISHOP:
        return diagonal_group(field, row + (split == 0 ? field->width - 1 - column : column));
    case PIECE_KNIGHT: {
        const int32_t mate = field->matching.left_of[row * field->width + column];
        return mate != NO_MATE ? mate : row * field->width + column;
    }
    case PIECE_KING:
        return (row + split) / 2 * (field->width / 2 + 1) + (column + split) / 2;
    default:
        return split == 0 ? row : column;
    }
}

void field_survey(Field *field, const Crowd *crowd, const bool *shape) {
    if (field->piece == PIECE_KNIGHT) {
        matching_clear(&field->matching);
        link_knights(&field->matching, crowd, 0);
        matching_grow(&field->matching);
    }
    field->places.count = 0;
    for (int32_t row = 0, cell = 0; row < field->height; row++) {
        for (int32_t column = 0; column < field->width; column++, cell++) {
            if (!crowd_allows(crowd, field->piece, cell))
                continue;
            field->places.at[field->places.count++] =
                (Place){.cell = (int16_t)cell,
                        .group = {(int16_t)group_of(field, 0, row, column),
                                  (int16_t)group_of(field, 1, row, column)},
                        .row = (uint8_t)row,
                        .column = (uint8_t)column,
                        .dear = shape != NULL && shape[cell]};
        }
    }
}

void field_count_groups(Field *field, Places places) {
    for (int32_t split = 0; split < SPLITS; split++) {
        int16_t *sizes = field->sizes[split];
        int32_t live = 0;
        memset(sizes, 0, (size_t)field->groups * sizeof *sizes);
        for (int32_t i = 0; i < places.count; i++)
            live += sizes[places.at[i].group[split]]++ == 0;
        field->live[split] = live;
    }
}

static int32_t match_also(Field *field, Places places, bool dear) {
    for (int32_t i = 0; i < places.count; i++)
        if (places.at[i].dear == dear)
            matching_link(&field->matching, places.at[i].group[0], places.at[i].group[1]);
    return matching_grow(&field->matching);
}

/* No two pieces share a group, so they form a matching between the groups of the two splits. */
static int32_t least_cost_by_matching(Field *field, Places places, int32_t pieces) {
    matching_clear(&field->matching);
    const int32_t cost = pieces - match_also(field, places, false);
    if (cost <= 0)
        return 0;
    return match_also(field, places, true) < pieces ? NO_ROOM : cost;
}

int32_t field_least_cost(Field *field, Places places, int32_t pieces) {
    int32_t cost = least_cost_by_matching(field, places, pieces);
    while (field->piece == PIECE_QUEEN && cost <= pieces &&
           !queens_can_spread(field, places, pieces, cost))
        cost++;
    return cost <= pieces ? cost : NO_ROOM;
}

bool field_may_hold(Field *field, Places places, int32_t pieces, int32_t budget) {
    if (field->piece == PIECE_QUEEN)
        return queens_can_spread(field, places, pieces, budget);
    return least_cost_by_matching(field, places, pieces) <= smaller(budget, pieces);
}
