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

typedef struct {
    const Grid *board;
    Model *model;
    Segments segments;
    Literal *rook_at; /* by cell */
    LiteralList literals;
} Builder;

static void gather_segment(Builder *builder, int32_t index, int32_t except) {
    const Segment segment = builder->segments.all.at[index];
    for (int32_t i = 0; i < segment.length; i++)
        if (segment_cell(segment, i) != except)
            LIST_PUSH(&builder->literals, builder->rook_at[segment_cell(segment, i)]);
}

static void constrain(Builder *builder, const Rule *rule, int32_t low, int32_t high, Site site) {
    const Constraint constraint = {
        .rule = rule, .low = low, .high = high, .site = site, .piece = SYMBOL_ROOK};
    model_add_constraint(builder->model, constraint, &builder->literals);
    builder->literals.count = 0;
}

static void add_clue(Builder *builder, int32_t cell) {
    for (Direction side = RIGHT; side < DIRECTION_COUNT; side++) {
        const int32_t beside = grid_neighbour(builder->board, cell, side);
        if (beside != NO_CELL && !symbol_is_wall(builder->board->at[beside]))
            LIST_PUSH(&builder->literals, builder->rook_at[beside]);
    }
    const int32_t rooks = builder->board->at[cell] - '0';
    constrain(builder, &CLUE, rooks, rooks, cell);
}

static void add_attack(Builder *builder, int32_t segment) {
    gather_segment(builder, segment, NO_CELL);
    constrain(builder, &ATTACK, 0, 1, NO_SITE);
}

static void add_cover(Builder *builder, int32_t cell) {
    gather_segment(builder, builder->segments.across[cell], NO_CELL);
    gather_segment(builder, builder->segments.down[cell], cell);
    constrain(builder, &COVER, 1, builder->literals.count, cell);
}

void rooks_build_model(const Puzzle *puzzle, Model *model) {
    const Grid *board = &puzzle->board;
    Builder builder = {.board = board,
                       .model = model,
                       .segments = segments_new(board),
                       .rook_at = NEW(Literal, grid_area(board))};
    for (int32_t cell = 0; cell < grid_area(board); cell++) {
        if (symbol_is_wall(board->at[cell]))
            continue;
        const Variable rook = {.cell = cell, .if_true = SYMBOL_ROOK, .if_false = SYMBOL_MARK};
        builder.rook_at[cell] = literal_true(model_add_variable(model, rook));
        LIST_PUSH(&model->objective, builder.rook_at[cell]);
    }
    for (int32_t cell = 0; cell < grid_area(board); cell++)
        if (symbol_is_clue(board->at[cell]))
            add_clue(&builder, cell);
    for (int32_t segment = 0; segment < builder.segments.all.count; segment++)
        if (builder.segments.all.at[segment].length > 1)
            add_attack(&builder, segment);
    for (int32_t cell = 0; cell < grid_area(board); cell++)
        if (!symbol_is_wall(board->at[cell]))
            add_cover(&builder, cell);
    segments_free(&builder.segments);
    free(builder.rook_at);
    LIST_FREE(&builder.literals);
}
