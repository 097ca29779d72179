#include "kinds/chess/clues.h"

#include "kinds/chess/groups.h"

const Rule CLUE_RULE = {
    .name = "clue",
    .strict = true,
    .says =
        {
            [FINDING_TOO_MANY] = "The {high} at {site} has {count piece} beside it.",
            [FINDING_TOO_FEW] =
                "The {low} at {site} has too few free neighbours left to get {low piece}.",
            [FINDING_UNMET] = "The {low} at {site} needs more {piece}s beside it.",
            [FINDING_FULL] = "The {high} at {site} has no room for another {piece}, so {cells} "
                             "{stays|stay} empty.",
            [FINDING_NEEDS_ALL] = "The {low} at {site} has only {count} free "
                                  "{neighbour|neighbours}, so {cells} {holds|each hold} a {piece}.",
        },
};

Neighbours floor_beside(const Grid *cells, int32_t cell) {
    const Neighbours all = grid_neighbours(cells, cell);
    Neighbours floor = {.count = 0};
    for (int32_t i = 0; i < all.count; i++)
        if (!symbol_is_wall(cells->at[all.at[i]]))
            floor.at[floor.count++] = all.at[i];
    return floor;
}

int32_t pieces_beside(const Grid *position, int32_t cell, char piece) {
    const Neighbours beside = grid_neighbours(position, cell);
    int32_t pieces = 0;
    for (int32_t i = 0; i < beside.count; i++)
        pieces += position->at[beside.at[i]] == piece;
    return pieces;
}

static bool has_open_neighbour(const Grid *position, int32_t cell, const Scene *scene) {
    const Neighbours beside = grid_neighbours(position, cell);
    for (int32_t i = 0; i < beside.count; i++)
        if (position->at[beside.at[i]] == SYMBOL_EMPTY &&
            (scene->spots[beside.at[i]].roles & ROLE_COVERED) == 0)
            return true;
    return false;
}

/* A 0 is met from the start, but has something to tell until its neighbours are ruled out. */
void dim_satisfied_clues(const Grid *position, char piece, Scene *scene) {
    for (int32_t cell = 0; cell < grid_area(position); cell++)
        if (symbol_is_clue(position->at[cell]) &&
            position->at[cell] == '0' + pieces_beside(position, cell, piece) &&
            (position->at[cell] != '0' || !has_open_neighbour(position, cell, scene)))
            scene->spots[cell].roles |= ROLE_SATISFIED;
}

void add_piece_variables(const Grid *board, char piece, Model *model) {
    for (int32_t cell = 0; cell < grid_area(board); cell++) {
        const Variable stands = {.cell = cell, .if_true = piece, .if_false = SYMBOL_MARK};
        if (!symbol_is_wall(board->at[cell]))
            LIST_PUSH(&model->objective, literal_true(model_add_variable(model, stands)));
    }
}

void add_clue_constraints(const Grid *board, char piece, Model *model) {
    for (int32_t cell = 0; cell < grid_area(board); cell++) {
        if (!symbol_is_clue(board->at[cell]))
            continue;
        const Neighbours beside = floor_beside(board, cell);
        const int32_t pieces = board->at[cell] - '0';
        const Constraint clue = {
            .rule = &CLUE_RULE, .low = pieces, .high = pieces, .site = cell, .piece = piece};
        constrain_cells(model, clue, (Span){beside.at, beside.count});
    }
}

const char *clue_sentence(const View *view, const Constraint *clue, Finding finding,
                          Insight *insight) {
    insight->rule = finding == FINDING_FULL ? "clue-full" : "clue-needs-all";
    if (finding == FINDING_FULL && clue->low == 0)
        return "The 0 at {site} allows no {piece} beside it, so {cells} {stays|stay} empty.";
    if (finding == FINDING_FULL && clue->low == 1)
        return "The 1 at {site} already has its {piece}, so {cells} {stays|stay} empty.";
    if (finding == FINDING_FULL)
        return "The {high} at {site} already has its {high piece}, so {cells} {stays|stay} empty.";
    if (finding == FINDING_TOO_FEW && clue->low == 1)
        return "The 1 at {site} has no free neighbour left for its {piece}.";
    if (finding == FINDING_NEEDS_ALL && view_needs(view, clue) < clue->low)
        return "The {low} at {site} needs {count} more {piece}{|s}, and only {cells} {is|are} "
               "still free, so {it goes there|each holds one}.";
    if (finding == FINDING_NEEDS_ALL && clue->low == DIRECTION_COUNT)
        return "The 4 at {site} needs a {piece} on every side: at {cells}.";
    return NULL;
}
