#include "kinds/queens/rules.h"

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

typedef struct {
    const Puzzle *puzzle;
    Model *model;
} FullLineBuilder;

/* Attacks are mutual, so the cells that cover one are itself and those it would attack. */
static void add_cover(const Puzzle *puzzle, int32_t cell, Model *model) {
    const Piece piece = queens_piece(puzzle);
    LiteralList covering = {0};
    LIST_PUSH(&covering, cell);
    piece_add_attacked(piece, &puzzle->board, cell, &covering);
    for (int32_t i = 0; i < covering.count; i++)
        covering.at[i] = piece_literal(model, covering.at[i]);
    const Constraint cover = {.rule = &COVER,
                              .low = 1,
                              .high = covering.count,
                              .site = cell,
                              .piece = piece_symbol(piece)};
    model_add_constraint(model, cover, &covering);
    LIST_FREE(&covering);
}

/* With as many queens or rooks as there are rows, every row has one; likewise the columns. */
static void add_full_line(void *context, GroupShape shape, const IntList *line) {
    const FullLineBuilder *builder = context;
    const int32_t pieces = builder->puzzle->goal.pieces;
    Model *model = builder->model;
    if (!(shape == GROUP_ROW && pieces == model->height) &&
        !(shape == GROUP_COLUMN && pieces == model->width))
        return;
    LiteralList literals = {0};
    for (int32_t i = 0; i < line->count; i++)
        LIST_PUSH(&literals, piece_literal(model, line->at[i]));
    const Constraint full = {.rule = &FULL_LINE, .low = 1, .high = line->count, .site = NO_SITE};
    model_add_constraint(model, full, &literals);
    LIST_FREE(&literals);
}

void queens_build_model(const Puzzle *puzzle, Model *model) {
    const Piece piece = queens_piece(puzzle);
    const Grid *board = &puzzle->board;
    Literal *piece_at = NEW(Literal, grid_area(board));
    add_piece_variables(board, piece_symbol(piece), model);
    for (int32_t cell = 0; cell < grid_area(board); cell++)
        piece_at[cell] = symbol_is_wall(board->at[cell]) ? NO_LITERAL : piece_literal(model, cell);
    for (int32_t i = 0; i < model->variables.count; i++)
        add_cover(puzzle, model->variables.at[i].cell, model);
    add_clue_constraints(board, piece_symbol(piece), model);
    forbid_attacks(model, piece, piece_at);
    if (puzzle->goal.kind == GOAL_EXACT && !grid_has_walls(board))
        visit_groups(piece, board, add_full_line, &(FullLineBuilder){puzzle, model});
    free(piece_at);
}
