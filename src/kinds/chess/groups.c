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
} GroupWalk;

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

static void finish_group(GroupWalk *walk, GroupShape shape) {
    if (walk->group.count > 0)
        walk->visit(walk->context, shape, &walk->group);
    walk->group.count = 0;
}

static void visit_line_from(GroupWalk *walk, GroupShape shape, int32_t row, int32_t column) {
    const int32_t down = shape != GROUP_ROW;
    const int32_t right = shape == GROUP_RISING ? -1 : shape != GROUP_COLUMN;
    if (floor_cell(walk->cells, row - down, column - right) != NO_CELL)
        return;
    for (; floor_cell(walk->cells, row, column) != NO_CELL; row += down, column += right)
        LIST_PUSH(&walk->group, floor_cell(walk->cells, row, column));
    finish_group(walk, shape);
}

static void visit_leaps_from(GroupWalk *walk, int32_t row, int32_t column) {
    for (int32_t right = -2; right <= 2; right++) {
        const int32_t landing = floor_cell(walk->cells, row + 3 - abs(right), column + right);
        if (right == 0 || landing == NO_CELL)
            continue;
        LIST_PUSH(&walk->group, floor_cell(walk->cells, row, column));
        LIST_PUSH(&walk->group, landing);
        finish_group(walk, GROUP_LEAP);
    }
}

static void visit_block_from(GroupWalk *walk, int32_t row, int32_t column) {
    if (row >= larger(1, walk->cells->height - 1) || column >= larger(1, walk->cells->width - 1))
        return;
    for (int32_t corner = 0; corner < 4; corner++) {
        const int32_t cell = floor_cell(walk->cells, row + corner / 2, column + corner % 2);
        if (cell != NO_CELL)
            LIST_PUSH(&walk->group, cell);
    }
    finish_group(walk, GROUP_BLOCK);
}

void visit_groups(Piece piece, const Grid *cells, GroupVisitor visit, void *context) {
    GroupWalk walk = {.cells = cells, .visit = visit, .context = context};
    for (GroupShape shape = GROUP_ROW; shape < GROUP_SHAPES; shape++) {
        for (int32_t cell = 0; piece_has_groups(piece, shape) && cell < grid_area(cells); cell++) {
            const int32_t row = cell / cells->width;
            const int32_t column = cell % cells->width;
            if (shape == GROUP_BLOCK)
                visit_block_from(&walk, row, column);
            else if (symbol_is_wall(cells->at[cell]))
                continue;
            else if (shape == GROUP_LEAP)
                visit_leaps_from(&walk, row, column);
            else
                visit_line_from(&walk, shape, row, column);
        }
    }
    LIST_FREE(&walk.group);
}

typedef struct {
    Model *model;
    const Literal *piece_at;
    char symbol;
    LiteralList literals;
} AttackBuilder;

static void forbid_two(void *context, GroupShape shape, const IntList *group) {
    AttackBuilder *builder = context;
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
    Grid cells = grid_new(model->width, model->height);
    for (int32_t cell = 0; cell < grid_area(&cells); cell++)
        if (piece_at[cell] == NO_LITERAL)
            cells.at[cell] = SYMBOL_WALL;
    AttackBuilder builder = {.model = model, .piece_at = piece_at, .symbol = piece_symbol(piece)};
    visit_groups(piece, &cells, forbid_two, &builder);
    grid_free(&cells);
    LIST_FREE(&builder.literals);
}
