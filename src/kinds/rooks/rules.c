/* The rules of rook placement, as a model with one variable for each open cell. */
#include "kinds/rooks/rooks.h"

#include "kinds/rooks/segments.h"
#include "solve/model.h"

static const Rule CLUE = {
    .name = "clue",
    .strict = true,
    .says =
        {
            [FINDING_TOO_MANY] = "The {high} at {site} has {count piece} beside it.",
            [FINDING_TOO_FEW] =
                "The {low} at {site} has too few free neighbours left to get {low piece}.",
            [FINDING_UNMET] = "The {low} at {site} needs more rooks beside it.",
            [FINDING_FULL] =
                "The {high} at {site} already has its {high piece}, so {cells} {stays|stay} empty.",
            [FINDING_NEEDS_ALL] = "The {low} at {site} has only {count} free "
                                  "{neighbour|neighbours}, so {cells} {holds|each hold} a rook.",
        },
};

static const Rule ATTACK = {
    .name = "attack",
    .obvious = true,
    .says =
        {
            [FINDING_TOO_MANY] = "The rooks at {cells} attack each other.",
            [FINDING_FULL] = "The rook in {line} attacks {cells}.",
        },
};

static const Rule COVER = {
    .name = "cover",
    .says =
        {
            [FINDING_TOO_FEW] = "No place is left for a rook to cover {site}.",
            [FINDING_UNMET] = "No rook covers {site}.",
            [FINDING_NEEDS_ALL] = "Only a rook at {cells} can still cover {site}.",
        },
};

static Literal rook_literal(const Model *model, int32_t cell) {
    return literal_true(model->first_variable[cell + 1] - 1);
}

/* Adds a variable for each open cell, and a constraint for each clue. */
static void add_rooks_and_clues(const Grid *board, Model *model) {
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
            .rule = &CLUE, .low = rooks, .high = rooks, .site = cell, .piece = SYMBOL_ROOK};
        model_add_constraint(model, clue, &literals);
    }
}

/* From `low` to one of a segment's rooks hold, or of them and `extra`. Returns the constraint. */
static int32_t add_segment(Model *model, Segment segment, int32_t low, Literal extra) {
    Literal along[ROOKS_LONGEST_SIDE + 1];
    for (int32_t i = 0; i < segment.length; i++)
        along[i] = rook_literal(model, segment_cell(segment, i));
    along[segment.length] = extra;
    const LiteralList literals = {.at = along, .count = segment.length + (extra != NO_LITERAL)};
    const Constraint attack = {
        .rule = &ATTACK, .low = low, .high = 1, .site = NO_SITE, .piece = SYMBOL_ROOK};
    model_add_constraint(model, attack, &literals);
    return model->constraints.count - 1;
}

void rooks_build_model(const Puzzle *puzzle, Model *model) {
    add_rooks_and_clues(&puzzle->board, model);
    Segments segments = segments_new(&puzzle->board);
    int32_t *lines = NEW(int32_t, segments.all.count);
    for (int32_t i = 0; i < segments.all.count; i++)
        lines[i] = segments.all.at[i].length > 1
                       ? add_segment(model, segments.all.at[i], 0, NO_LITERAL)
                       : NO_LINE;
    Cross *crosses = NEW(Cross, model->variables.count);
    for (int32_t variable = 0; variable < model->variables.count; variable++) {
        const int32_t cell = model->variables.at[variable].cell;
        crosses[variable] = (Cross){lines[segments.across[cell]], lines[segments.down[cell]]};
    }
    model_add_crosses(model, &COVER, crosses);
    free(lines);
    segments_free(&segments);
}

void rooks_build_lean_model(const Puzzle *puzzle, Model *model) {
    add_rooks_and_clues(&puzzle->board, model);
    Segments segments = segments_new(&puzzle->board);
    const int32_t first_helper = model->variables.count;
    for (int32_t i = 0; i < segments.all.count; i++) {
        const Segment segment = segments.all.at[i];
        LIST_PUSH(&model->variables, (Variable){.cell = segment_cell(segment, segment.length - 1)});
        add_segment(model, segment, 1, literal_true(first_helper + i));
    }
    for (int32_t variable = 0; variable < first_helper; variable++) {
        const int32_t cell = model->variables.at[variable].cell;
        Literal empty[] = {literal_true(first_helper + segments.across[cell]),
                           literal_true(first_helper + segments.down[cell])};
        model_add_constraint(model, (Constraint){.rule = &COVER, .high = 1, .site = NO_SITE},
                             &(LiteralList){.at = empty, .count = LENGTH(empty)});
    }
    segments_free(&segments);
}
