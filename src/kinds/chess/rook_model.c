#include "kinds/chess/rook_model.h"

#include "kinds/chess/segments.h"

static const Rule LEAN = {.name = "lean"};

static Literal rook_literal(const Model *model, int32_t cell) {
    return literal_true(model->first_variable[cell + 1] - 1);
}

/* Adds a variable for each open cell, and a constraint for each clue. */
static void add_rooks_and_clues(const Grid *board, const Rule *rule, Model *model) {
    for (int32_t cell = 0; cell < grid_area(board); cell++) {
        const Variable rook = {.cell = cell, .if_true = SYMBOL_ROOK, .if_false = SYMBOL_MARK};
        if (!symbol_is_wall(board->at[cell]))
            LIST_PUSH(&model->objective, literal_true(model_add_variable(model, rook)));
    }
    for (int32_t cell = 0; cell < grid_area(board); cell++) {
        if (!symbol_is_clue(board->at[cell]))
            continue;
        Literal around[DIRECTION_COUNT];
        LiteralList literals = {.at = around};
        for (Direction side = RIGHT; side < DIRECTION_COUNT; side++) {
            const int32_t beside = grid_neighbour(board, cell, side);
            if (beside != NO_CELL && !symbol_is_wall(board->at[beside]))
                around[literals.count++] = rook_literal(model, beside);
        }
        const int32_t rooks = board->at[cell] - '0';
        const Constraint clue = {
            .rule = rule, .low = rooks, .high = rooks, .site = cell, .piece = SYMBOL_ROOK};
        model_add_constraint(model, clue, &literals);
    }
}

/* A segment has one rook at most; `empty`, if given, holds if it has none. Returns the constraint.
 */
static int32_t add_segment(Model *model, const Rule *rule, Segment segment, Literal empty) {
    Literal along[ROOKS_LONGEST_SIDE + 1];
    for (int32_t i = 0; i < segment.length; i++)
        along[i] = rook_literal(model, segment_cell(segment, i));
    along[segment.length] = empty;
    const bool exact = empty != NO_LITERAL;
    const LiteralList literals = {.at = along, .count = segment.length + exact};
    const Constraint attack = {
        .rule = rule, .low = exact, .high = 1, .site = NO_SITE, .piece = SYMBOL_ROOK};
    model_add_constraint(model, attack, &literals);
    return model->constraints.count - 1;
}

void build_rook_model(const Grid *board, RookRules rules, Model *model) {
    add_rooks_and_clues(board, rules.clue, model);
    Segments segments = segments_new(board);
    int32_t *lines = NEW(int32_t, segments.all.count);
    for (int32_t i = 0; i < segments.all.count; i++)
        lines[i] = segments.all.at[i].length > 1
                       ? add_segment(model, rules.attack, segments.all.at[i], NO_LITERAL)
                       : NO_LINE;
    Cross *crosses = NEW(Cross, model->variables.count);
    for (int32_t variable = 0; variable < model->variables.count; variable++) {
        const int32_t cell = model->variables.at[variable].cell;
        crosses[variable] = (Cross){lines[segments.across[cell]], lines[segments.down[cell]]};
    }
    model_add_crosses(model, rules.cover, crosses);
    free(lines);
    segments_free(&segments);
}

void build_lean_rook_model(const Puzzle *puzzle, Model *model) {
    add_rooks_and_clues(&puzzle->board, &LEAN, model);
    Segments segments = segments_new(&puzzle->board);
    const int32_t first_helper = model->variables.count;
    for (int32_t i = 0; i < segments.all.count; i++) {
        const Segment segment = segments.all.at[i];
        LIST_PUSH(&model->variables, (Variable){.cell = segment_cell(segment, segment.length - 1)});
        add_segment(model, &LEAN, segment, literal_true(first_helper + i));
    }
    for (int32_t variable = 0; variable < first_helper; variable++) {
        const int32_t cell = model->variables.at[variable].cell;
        Literal empty[] = {literal_true(first_helper + segments.across[cell]),
                           literal_true(first_helper + segments.down[cell])};
        model_add_constraint(model, (Constraint){.rule = &LEAN, .high = 1, .site = NO_SITE},
                             &(LiteralList){.at = empty, .count = LENGTH(empty)});
    }
    segments_free(&segments);
}
