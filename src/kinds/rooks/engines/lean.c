#include "kinds/rooks/engines/lean.h"

#include "kinds/rooks/rooks.h"
#include "kinds/rooks/segments.h"

static const Rule LEAN = {.name = "lean"};

static void require(Model *model, int32_t low, int32_t high, LiteralList *literals) {
    const Constraint constraint = {.rule = &LEAN, .low = low, .high = high, .site = NO_SITE};
    model_add_constraint(model, constraint, literals);
    literals->count = 0;
}

static Literal rook_at(const Model *model, int32_t cell) {
    return literal_true(model->first_variable[cell + 1] - 1);
}

static void add_clues(const Grid *board, Model *model, LiteralList *literals) {
    for (int32_t cell = 0; cell < grid_area(board); cell++) {
        if (!symbol_is_clue(board->at[cell]))
            continue;
        for (Direction side = RIGHT; side < DIRECTION_COUNT; side++) {
            const int32_t beside = grid_neighbour(board, cell, side);
            if (beside != NO_CELL && !symbol_is_wall(board->at[beside]))
                LIST_PUSH(literals, rook_at(model, beside));
        }
        require(model, board->at[cell] - '0', board->at[cell] - '0', literals);
    }
}

static void add_segments(const Grid *board, Model *model, LiteralList *literals) {
    Segments segments = segments_new(board);
    const int32_t first_helper = model->variables.count;
    for (int32_t index = 0; index < segments.all.count; index++) {
        const Segment segment = segments.all.at[index];
        LIST_PUSH(&model->variables, (Variable){.cell = segment_cell(segment, segment.length - 1)});
        for (int32_t i = 0; i < segment.length; i++)
            LIST_PUSH(literals, rook_at(model, segment_cell(segment, i)));
        LIST_PUSH(literals, literal_true(first_helper + index));
        require(model, 1, 1, literals);
    }
    for (int32_t cell = 0; cell < grid_area(board); cell++) {
        if (symbol_is_wall(board->at[cell]))
            continue;
        LIST_PUSH(literals, literal_true(first_helper + segments.across[cell]));
        LIST_PUSH(literals, literal_true(first_helper + segments.down[cell]));
        require(model, 0, 1, literals);
    }
    segments_free(&segments);
}

void rooks_build_lean_model(const Puzzle *puzzle, Model *model) {
    const Grid *board = &puzzle->board;
    for (int32_t cell = 0; cell < grid_area(board); cell++) {
        if (symbol_is_wall(board->at[cell]))
            continue;
        const Variable rook = {.cell = cell, .if_true = SYMBOL_ROOK, .if_false = SYMBOL_MARK};
        LIST_PUSH(&model->objective, literal_true(model_add_variable(model, rook)));
    }
    LiteralList literals = {0};
    add_clues(board, model, &literals);
    add_segments(board, model, &literals);
    LIST_FREE(&literals);
}
