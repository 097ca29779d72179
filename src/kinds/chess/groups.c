#include "kinds/chess/groups.h"

#include "core/numbers.h"

#include <assert.h>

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

enum { LEAPS_DOWN = 4 };

static const bool HAS_GROUPS[PIECE_COUNT][GROUP_SHAPES] = {
    [PIECE_QUEEN] = {true, true, true, true},
    [PIECE_ROOK] = {true, true},
    [PIECE_BISHOP] = {[GROUP_FALLING] = true, true},
    [PIECE_KNIGHT][GROUP_LEAP] = true,
    [PIECE_KING][GROUP_BLOCK] = true,
};

/* False for a wall, as outside the board. */
static bool add_cell(AttackGroup *group, int32_t row, int32_t column) {
    const int32_t cell = floor_cell(group->board, row, column);
    if (cell != NO_CELL)
        group->cells[group->count++] = cell;
    return cell != NO_CELL;
}

/* False if no group starts there. */
static bool gather(AttackGroup *group, int32_t row, int32_t column, int32_t leap) {
    const Grid *board = group->board;
    group->count = 0;
    if (group->shape == GROUP_LEAP) {
        const int32_t right = leap < 2 ? leap - 2 : leap - 1;
        return add_cell(group, row, column) &&
               add_cell(group, row + 3 - abs(right), column + right);
    }
    const int32_t down = group->shape != GROUP_ROW;
    const int32_t right = group->shape == GROUP_RISING ? -1 : group->shape != GROUP_COLUMN;
    if (group->shape == GROUP_BLOCK) {
        const bool fits =
            row < larger(1, board->height - 1) && column < larger(1, board->width - 1);
        for (int32_t corner = 0; fits && corner < 4; corner++)
            add_cell(group, row + corner / 2, column + corner % 2);
    } else if (floor_cell(board, row - down, column - right) == NO_CELL) {
        for (; add_cell(group, row, column); row += down)
            column += right;
    }
    return group->count > 0;
}

bool next_group(AttackGroup *group) {
    const Grid *board = group->board;
    assert(larger(board->width, board->height) <= CHESS_LONGEST_SIDE);
    for (; group->shape < GROUP_SHAPES; group->shape++, group->starts = 0) {
        const int32_t ways = group->shape == GROUP_LEAP ? LEAPS_DOWN : 1;
        while (HAS_GROUPS[group->piece][group->shape] && group->starts < ways * grid_area(board)) {
            const int32_t cell = group->starts / ways;
            if (gather(group, cell / board->width, cell % board->width, group->starts++ % ways))
                return true;
        }
    }
    return false;
}

void constrain_cells(Model *model, Constraint constraint, Span cells) {
    Literal literals[CHESS_LONGEST_SIDE * CHESS_LONGEST_SIDE];
    assert(cells.count <= LENGTH(literals));
    for (int32_t i = 0; i < cells.count; i++) {
        int32_t variable = model->first_variable[cells.at[i] + 1] - 1;
        while (model->variables.at[variable].if_true != constraint.piece)
            variable--;
        literals[i] = literal_true(variable);
    }
    model_add_constraint(model, constraint, &(LiteralList){.at = literals, .count = cells.count});
}

static void constrain_group(Model *model, const Rule *rule, const AttackGroup *group, int32_t low,
                            int32_t high) {
    const Constraint constraint = {.rule = rule,
                                   .low = low,
                                   .high = high,
                                   .site = NO_SITE,
                                   .piece = piece_symbol(group->piece)};
    constrain_cells(model, constraint, (Span){group->cells, group->count});
}

void forbid_attacks(Model *model, Piece piece, const Grid *board) {
    for (AttackGroup group = {.piece = piece, .board = board}; next_group(&group);)
        if (group.count > 1)
            constrain_group(model, piece_slides(piece) ? &LINE_ATTACK : &NEAR_ATTACK, &group, 0, 1);
}

void require_group(Model *model, const Rule *rule, const AttackGroup *group) {
    constrain_group(model, rule, group, 1, group->count);
}
