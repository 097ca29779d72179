#include "kinds/chess/groups.h"

#include "core/numbers.h"

static const Rule LINE_ATTACK = {
    .name = "attack",
    .obvious = true,
    .says =
        {
            [FINDING_TOO_MANY] = "The {piece}s at {cells} attack each other.",
            [FINDING_FULL] = "The {piece} in {line} attacks {cells}, so no other {piece} can "
                             "stand there.",
        },
};

static const Rule NEAR_ATTACK = {
    .name = "attack",
    .obvious = true,
    .says =
        {
            [FINDING_TOO_MANY] = "The {piece}s at {cells} attack each other.",
            [FINDING_FULL] = "A {piece} attacks {cells}, so no other {piece} can stand there.",
        },
};

typedef struct {
    const Grid *cells;
    GroupVisitor visit;
    void *context;
    IntList group;
} Tour;

static bool piece_has_groups(Piece piece, GroupShape shape) {
    switch (shape) {
    case GROUP_ROW:
    case GROUP_COLUMN:
        return piece == PIECE_QUEEN || piece == PIECE_ROOK;
    case GROUP_FALLING:
    case GROUP_RISING:
        return piece == PIECE_QUEEN || piece == PIECE_BISHOP;
    case GROUP_LEAP:
        return piece == PIECE_KNIGHT;
    default:
        return piece == PIECE_KING;
    }
}

static void finish_group(Tour *tour, GroupShape shape) {
    tour->visit(tour->context, shape, &tour->group);
    tour->group.count = 0;
}

static void visit_line_from(Tour *tour, GroupShape shape, int32_t row, int32_t column) {
    const int32_t down = shape != GROUP_ROW;
    const int32_t right = shape == GROUP_RISING ? -1 : shape != GROUP_COLUMN;
    if (grid_cell(tour->cells, row - down, column - right) != NO_CELL)
        return;
    for (; grid_cell(tour->cells, row, column) != NO_CELL; row += down, column += right)
        LIST_PUSH(&tour->group, grid_cell(tour->cells, row, column));
    finish_group(tour, shape);
}

static void visit_leaps_from(Tour *tour, int32_t row, int32_t column) {
    for (int32_t right = -2; right <= 2; right++) {
        const int32_t landing = grid_cell(tour->cells, row + 3 - abs(right), column + right);
        if (right == 0 || landing == NO_CELL)
            continue;
        LIST_PUSH(&tour->group, grid_cell(tour->cells, row, column));
        LIST_PUSH(&tour->group, landing);
        finish_group(tour, GROUP_LEAP);
    }
}

static void visit_block_from(Tour *tour, int32_t row, int32_t column) {
    if (row >= larger(1, tour->cells->height - 1) || column >= larger(1, tour->cells->width - 1))
        return;
    for (int32_t corner = 0; corner < 4; corner++) {
        const int32_t cell = grid_cell(tour->cells, row + corner / 2, column + corner % 2);
        if (cell != NO_CELL)
            LIST_PUSH(&tour->group, cell);
    }
    finish_group(tour, GROUP_BLOCK);
}

void visit_groups(Piece piece, const Grid *cells, GroupVisitor visit, void *context) {
    Tour tour = {.cells = cells, .visit = visit, .context = context};
    for (GroupShape shape = GROUP_ROW; shape < GROUP_SHAPES; shape++) {
        for (int32_t cell = 0; piece_has_groups(piece, shape) && cell < grid_area(cells); cell++) {
            const int32_t row = cell / cells->width;
            const int32_t column = cell % cells->width;
            if (shape == GROUP_LEAP)
                visit_leaps_from(&tour, row, column);
            else if (shape == GROUP_BLOCK)
                visit_block_from(&tour, row, column);
            else
                visit_line_from(&tour, shape, row, column);
        }
    }
    LIST_FREE(&tour.group);
}

typedef struct {
    Model *model;
    const Literal *piece_at;
    char symbol;
    LiteralList literals;
} Builder;

static void forbid_two(void *context, GroupShape shape, const IntList *group) {
    Builder *builder = context;
    if (group->count < 2)
        return;
    builder->literals.count = 0;
    for (int32_t i = 0; i < group->count; i++)
        LIST_PUSH(&builder->literals, builder->piece_at[group->at[i]]);
    const Constraint constraint = {.rule = shape < GROUP_LEAP ? &LINE_ATTACK : &NEAR_ATTACK,
                                   .high = 1,
                                   .site = NO_SITE,
                                   .piece = builder->symbol};
    model_add_constraint(builder->model, constraint, &builder->literals);
}

void forbid_attacks(Model *model, Piece piece, const Literal *piece_at) {
    const Grid cells = {.width = model->width, .height = model->height};
    Builder builder = {.model = model, .piece_at = piece_at, .symbol = piece_symbol(piece)};
    visit_groups(piece, &cells, forbid_two, &builder);
    LIST_FREE(&builder.literals);
}
