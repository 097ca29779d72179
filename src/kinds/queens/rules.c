/* The rules of M-Queens, as a model with one variable for each cell. */
#include "kinds/queens/queens.h"

#include "kinds/chess/groups.h"

static const Rule COVER = {
    .name = "cover",
    .says =
        {
            [FINDING_TOO_FEW] = "No place is left for a {piece} to cover {site}.",
            [FINDING_UNMET] = "No {piece} covers {site}.",
            [FINDING_NEEDS_ALL] = "Only a {piece} at {cells} can still cover {site}.",
        },
};

/* Attacks are mutual, so the cells that cover one are itself and those it would attack. */
static void add_cover(const Puzzle *puzzle, int32_t cell, Model *model) {
    const Piece piece = queens_piece(puzzle);
    LiteralList covering = {0};
    LIST_PUSH(&covering, cell);
    piece_add_attacked(piece, &puzzle->board, cell, &covering);
    for (int32_t i = 0; i < covering.count; i++)
        covering.at[i] = literal_true(covering.at[i]);
    const Constraint cover = {.rule = &COVER,
                              .low = 1,
                              .high = covering.count,
                              .site = cell,
                              .piece = piece_symbol(piece)};
    model_add_constraint(model, cover, &covering);
    LIST_FREE(&covering);
}

void queens_build_model(const Puzzle *puzzle, Model *model) {
    const Piece piece = queens_piece(puzzle);
    for (int32_t cell = 0; cell < grid_area(&puzzle->board); cell++) {
        const Variable stands = {
            .cell = cell, .if_true = piece_symbol(piece), .if_false = SYMBOL_MARK};
        LIST_PUSH(&model->objective, literal_true(model_add_variable(model, stands)));
    }
    forbid_attacks(model, piece, model->objective.at);
    for (int32_t cell = 0; cell < grid_area(&puzzle->board); cell++)
        add_cover(puzzle, cell, model);
}
