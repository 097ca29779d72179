/* The rules of the Crowded Chessboard, as a model with a variable for each cell and each sort of
 * piece that the puzzle has. */
#include "kinds/crowded/crowded.h"

#include "core/numbers.h"
#include "kinds/chess/groups.h"

static const Rule CELL = {
    .name = "cell",
    .obvious = true,
    .says =
        {
            [FINDING_TOO_MANY] = "Two pieces cannot share {site}.",
            [FINDING_FULL] = "{site} is taken.",
        },
};

static const Rule ARMY = {
    .name = "army",
    .obvious = true,
    .says =
        {
            [FINDING_TOO_MANY] = "The puzzle has {high piece}, but {count} {is|are} on the board.",
            [FINDING_TOO_FEW] = "Too few cells are left for {low piece}.",
            [FINDING_UNMET] = "The puzzle has {low piece}, and not all are on the board.",
            [FINDING_FULL] = "Every {piece} is placed, so none goes to {cells}.",
            [FINDING_NEEDS_ALL] = "The puzzle needs {count} more {piece}{|s}, and only {cells} "
                                  "can still take {one|them}.",
        },
};

static const Rule ROW_NEEDS = {
    .name = "row",
    .obvious = true,
    .implied = true,
    .says =
        {
            [FINDING_TOO_FEW] = "{line} has no place left for a {piece}, and every row needs one.",
            [FINDING_NEEDS_ALL] = "There are as many {piece}s as rows, so {line} needs one, and "
                                  "only {cells} can take it.",
        },
};

static const Rule COLUMN_NEEDS = {
    .name = "column",
    .obvious = true,
    .implied = true,
    .says =
        {
            [FINDING_TOO_FEW] =
                "{line} has no place left for a {piece}, and every column needs one.",
            [FINDING_NEEDS_ALL] = "There are as many {piece}s as columns, so {line} needs one, and "
                                  "only {cells} can take it.",
        },
};

static const Rule DIAGONAL_NEEDS = {
    .name = "diagonal",
    .obvious = true,
    .implied = true,
    .says =
        {
            [FINDING_TOO_FEW] =
                "{line} has no place left for a bishop, and so many bishops need every diagonal.",
            [FINDING_NEEDS_ALL] = "So many bishops fit only if {line} has one, and only {cells} "
                                  "can take it.",
        },
};

static const Rule RIM = {
    .name = "rim",
    .obvious = true,
    .implied = true,
    .says =
        {
            [FINDING_TOO_MANY] = "So many bishops fit only if all stand on the rim, and {cells} "
                                 "{is|are} not on it.",
            [FINDING_FULL] = "A square board holds this many bishops only if all of them stand on "
                             "its rim, so none stands further in.",
        },
};

Piece crowded_goal_piece(const Puzzle *puzzle) {
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        if (puzzle->amounts[piece] == BY_GOAL)
            return piece;
    return NO_PIECE;
}

int32_t crowded_wanted(const Puzzle *puzzle, Piece piece) {
    const bool exact = puzzle->amounts[piece] == BY_GOAL && puzzle->goal.kind == GOAL_EXACT;
    return exact ? puzzle->goal.pieces : puzzle->amounts[piece];
}

/* Number the diagonals of each direction from the middle one. A cell's two numbers add up, without
 * their signs, to n - 1 on the rim and to less inside. The outermost two of a direction are
 * opposite corners and hold one bishop between them, so 2n - 2 bishops take one of those and all
 * the others. Their numbers then add up to 2(n - 1)^2, which is n - 1 for each bishop. */
bool crowded_bishops_line_rim(const Grid *cells, int32_t bishops) {
    return cells->width == cells->height && cells->width > 1 && bishops == 2 * cells->width - 2;
}

/* A line holds one at most, so with as many pieces as lines each holds one. A square's two
 * diagonals of one cell attack each other, and count as one line. */
static const Rule *rule_for_line(const AttackGroup *line, int32_t wanted) {
    const Grid *cells = line->board;
    if (line->shape == GROUP_ROW)
        return wanted == cells->height ? &ROW_NEEDS : NULL;
    if (line->shape == GROUP_COLUMN)
        return wanted == cells->width ? &COLUMN_NEEDS : NULL;
    const bool needed = wanted == cells->width + cells->height - 1 ||
                        (crowded_bishops_line_rim(cells, wanted) && line->count > 1);
    return line->piece == PIECE_BISHOP && needed ? &DIAGONAL_NEEDS : NULL;
}

/* Just so many of the piece stand on the cells at least `margin` from the edge, if there are any.
 */
static void constrain_within(Model *model, const Rule *rule, Piece piece, int32_t margin,
                             int32_t pieces) {
    IntList cells = {0};
    for (int32_t row = margin; row < model->height - margin; row++)
        for (int32_t column = margin; column < model->width - margin; column++)
            LIST_PUSH(&cells, row * model->width + column);
    const Constraint constraint = {
        .rule = rule, .low = pieces, .high = pieces, .site = NO_SITE, .piece = piece_symbol(piece)};
    if (cells.count > 0)
        constrain_cells(model, constraint, span_of(&cells));
    LIST_FREE(&cells);
}

static void add_army(const Puzzle *puzzle, Piece piece, Model *model) {
    const int32_t wanted = crowded_wanted(puzzle, piece);
    forbid_attacks(model, piece, &puzzle->board);
    if (puzzle->amounts[piece] != BY_GOAL)
        constrain_within(model, &ARMY, piece, 0, wanted);
    for (AttackGroup line = {.piece = piece, .board = &puzzle->board};
         piece_slides(piece) && next_group(&line);)
        if (rule_for_line(&line, wanted) != NULL)
            require_group(model, rule_for_line(&line, wanted), &line);
    if (piece == PIECE_BISHOP && crowded_bishops_line_rim(&puzzle->board, wanted))
        constrain_within(model, &RIM, piece, 1, 0);
}

void crowded_build_model(const Puzzle *puzzle, Model *model) {
    const Piece goal_piece = crowded_goal_piece(puzzle);
    Piece armies[PIECE_COUNT] = {PIECE_KNIGHT}; /* with no pieces, a model needs some to deny */
    int32_t count = 0;
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        if (puzzle->amounts[piece] != 0)
            armies[count++] = piece;
    count = larger(1, count);
    for (int32_t cell = 0; cell < grid_area(&puzzle->board); cell++) {
        Literal literals[PIECE_COUNT];
        for (int32_t i = 0; i < count; i++) {
            literals[i] = literal_true(
                model_add_variable(model, (Variable){cell, piece_symbol(armies[i]), SYMBOL_MARK}));
            if (goal_piece == armies[i] || goal_piece == NO_PIECE)
                LIST_PUSH(&model->objective, literals[i]);
        }
        if (count > 1)
            model_add_constraint(model, (Constraint){.rule = &CELL, .high = 1, .site = cell},
                                 &(LiteralList){.at = literals, .count = count});
    }
    for (int32_t i = 0; i < count; i++)
        add_army(puzzle, armies[i], model);
}
