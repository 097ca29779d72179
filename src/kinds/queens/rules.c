#include "kinds/queens/queens.h"

#include "kinds/chess/clues.h"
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

static const Rule FULL_LINE = {
    .name = "full-line",
    .implied = true,
    .says =
        {
            [FINDING_TOO_FEW] = "{line} needs a {piece}, and has no place left for one.",
            [FINDING_NEEDS_ALL] = "To reach the goal, {line} needs a {piece}, and {cells} is the "
                                  "only place left there.",
        },
};

void queens_build_model(const Puzzle *puzzle, Model *model) {
    const Piece piece = queens_piece(puzzle);
    const Grid *board = &puzzle->board;
    Constraint cover = {.rule = &COVER, .low = 1, .piece = piece_symbol(piece)};
    IntList covering = {0};
    add_piece_variables(board, cover.piece, model);
    for (int32_t i = 0; i < model->variables.count; i++) {
        cover.site = model->variables.at[i].cell;
        piece_list_covered(piece, board, cover.site, &covering);
        cover.high = covering.count;
        constrain_cells(model, cover, span_of(&covering));
    }
    LIST_FREE(&covering);
    add_clue_constraints(board, cover.piece, model);
    forbid_attacks(model, piece, board);
    if (puzzle->goal.kind != GOAL_EXACT || grid_has_walls(board))
        return;
    /* With as many queens or rooks as there are rows, every row has one; likewise the columns. */
    for (AttackGroup line = {.piece = piece, .board = board}; next_group(&line);)
        if ((line.shape == GROUP_ROW && puzzle->goal.pieces == board->height) ||
            (line.shape == GROUP_COLUMN && puzzle->goal.pieces == board->width))
            require_group(model, &FULL_LINE, &line);
}
