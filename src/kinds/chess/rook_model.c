#include "kinds/chess/rook_model.h"

#include "kinds/chess/clues.h"
#include "kinds/chess/segments.h"

static const Rule LEAN = {.name = "lean"};

/* A segment has one rook at most; `empty`, if given, holds if it has none. Returns the constraint.
 */
static int32_t add_segment(Model *model, const Rule *rule, Segment segment, Literal empty) {
    Literal along[ROOKS_LONGEST_SIDE + 1];
    for (int32_t i = 0; i < segment.length; i++)
        along[i] = piece_literal(model, segment_cell(segment, i));
    along[segment.length] = empty;
    const bool exact = empty != NO_LITERAL;
    const LiteralList literals = {.at = along, .count = segment.length + exact};
    const Constraint attack = {
        .rule = rule, .low = exact, .high = 1, .site = NO_SITE, .piece = SYMBOL_ROOK};
    model_add_constraint(model, attack, &literals);
    return model->constraints.count - 1;
}

void build_rook_model(const Grid *board, RookRules rules, Model *model) {
    add_piece_variables(board, SYMBOL_ROOK, model);
    add_clue_constraints(board, SYMBOL_ROOK, model);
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
    add_piece_variables(&puzzle->board, SYMBOL_ROOK, model);
    add_clue_constraints(&puzzle->board, SYMBOL_ROOK, model);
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
