/* The rules of the Crowded Chessboard, as a model with a variable for each cell and each sort of
 * piece that the puzzle has. */
#include "kinds/crowded/crowded.h"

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

typedef struct {
    const Puzzle *puzzle;
    Model *model;
    Literal *piece_at[PIECE_COUNT]; /* by cell; NULL for a piece without variables */
    Piece piece;                    /* the one being constrained */
    LiteralList literals;
} CrowdModeller;

static void constrain(CrowdModeller *modeller, const Rule *rule, int32_t low, int32_t high) {
    const Constraint constraint = {.rule = rule,
                                   .low = low,
                                   .high = high,
                                   .site = NO_SITE,
                                   .piece = piece_symbol(modeller->piece)};
    model_add_constraint(modeller->model, constraint, &modeller->literals);
    modeller->literals.count = 0;
}

/* A puzzle with no pieces at all keeps its knights: a model needs some variable to deny. */
static void choose_pieces(CrowdModeller *modeller) {
    const Puzzle *puzzle = modeller->puzzle;
    bool any = false;
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        any = any || puzzle->amounts[piece] != 0;
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        if (any ? puzzle->amounts[piece] != 0 : piece == PIECE_KNIGHT)
            modeller->piece_at[piece] = NEW(Literal, grid_area(&puzzle->position));
}

static void add_cell(CrowdModeller *modeller, int32_t cell) {
    const Piece goal_piece = crowded_goal_piece(modeller->puzzle);
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++) {
        if (modeller->piece_at[piece] == NULL)
            continue;
        const Variable variable = {cell, piece_symbol(piece), SYMBOL_MARK};
        const Literal literal = literal_true(model_add_variable(modeller->model, variable));
        modeller->piece_at[piece][cell] = literal;
        LIST_PUSH(&modeller->literals, literal);
        if (goal_piece == piece || goal_piece == NO_PIECE)
            LIST_PUSH(&modeller->model->objective, literal);
    }
    if (modeller->literals.count > 1)
        model_add_constraint(modeller->model, (Constraint){.rule = &CELL, .high = 1, .site = cell},
                             &modeller->literals);
    modeller->literals.count = 0;
}

static void add_army(CrowdModeller *modeller) {
    const int32_t amount = modeller->puzzle->amounts[modeller->piece];
    if (amount == BY_GOAL)
        return;
    for (int32_t cell = 0; cell < grid_area(&modeller->puzzle->position); cell++)
        LIST_PUSH(&modeller->literals, modeller->piece_at[modeller->piece][cell]);
    constrain(modeller, &ARMY, amount, amount);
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
static const Rule *rule_for_line(const CrowdModeller *modeller, GroupShape shape, int32_t length) {
    const Grid *cells = &modeller->puzzle->position;
    const int32_t wanted = crowded_wanted(modeller->puzzle, modeller->piece);
    if (shape == GROUP_ROW)
        return wanted == cells->height ? &ROW_NEEDS : NULL;
    if (shape == GROUP_COLUMN)
        return wanted == cells->width ? &COLUMN_NEEDS : NULL;
    const bool needed = wanted == cells->width + cells->height - 1 ||
                        (crowded_bishops_line_rim(cells, wanted) && length > 1);
    return modeller->piece == PIECE_BISHOP && needed ? &DIAGONAL_NEEDS : NULL;
}

static void add_needy_line(void *context, GroupShape shape, const IntList *group) {
    CrowdModeller *modeller = context;
    const Rule *rule = rule_for_line(modeller, shape, group->count);
    if (rule == NULL)
        return;
    for (int32_t i = 0; i < group->count; i++)
        LIST_PUSH(&modeller->literals, modeller->piece_at[modeller->piece][group->at[i]]);
    constrain(modeller, rule, 1, group->count);
}

static void add_rim(CrowdModeller *modeller) {
    const Grid *cells = &modeller->puzzle->position;
    for (int32_t row = 1; row < cells->height - 1; row++)
        for (int32_t column = 1; column < cells->width - 1; column++)
            LIST_PUSH(&modeller->literals,
                      modeller->piece_at[PIECE_BISHOP][grid_cell(cells, row, column)]);
    if (modeller->literals.count > 0)
        constrain(modeller, &RIM, 0, 0);
}

static void add_piece(CrowdModeller *modeller, Piece piece) {
    const Grid *cells = &modeller->puzzle->position;
    modeller->piece = piece;
    forbid_attacks(modeller->model, piece, modeller->piece_at[piece]);
    add_army(modeller);
    if (piece <= PIECE_BISHOP)
        visit_groups(piece, cells, add_needy_line, modeller);
    if (piece == PIECE_BISHOP &&
        crowded_bishops_line_rim(cells, crowded_wanted(modeller->puzzle, piece)))
        add_rim(modeller);
}

void crowded_build_model(const Puzzle *puzzle, Model *model) {
    CrowdModeller modeller = {.puzzle = puzzle, .model = model};
    choose_pieces(&modeller);
    for (int32_t cell = 0; cell < grid_area(&puzzle->position); cell++)
        add_cell(&modeller, cell);
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++) {
        if (modeller.piece_at[piece] != NULL)
            add_piece(&modeller, piece);
        free(modeller.piece_at[piece]);
    }
    LIST_FREE(&modeller.literals);
}
