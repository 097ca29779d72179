#include "kinds/queens/queens.h"

#include "kinds/chess/clues.h"
#include "kinds/chess/covering.h"
#include "solve/generate/walls.h"

static const KindKey KEYS[] = {
    {.name = "piece", .help = "queen, king, knight, bishop or rook", .use = KEY_PUZZLE},
    SYMMETRY_KEY,
    DENSITY_KEY,
};

static void set_defaults(Puzzle *puzzle) {
    puzzle->goal = (Goal){.kind = GOAL_FEWEST};
    puzzle->amounts[AMOUNT_PIECE] = PIECE_QUEEN;
}

/* The pieces on the board turn into the new sort. */
static bool set_key(Puzzle *puzzle, const char *key, const char *value, Error *error) {
    if (strcmp(key, KEYS[0].name) != 0)
        return walls_set_key(puzzle, key, value, error);
    const Piece piece = piece_for_name(value);
    if (piece == NO_PIECE)
        return FAIL(error, "the %s must be %s, not '%.40s'", key, KEYS[0].help, value);
    const char before = piece_symbol(queens_piece(puzzle));
    grid_replace(&puzzle->board, before, piece_symbol(piece));
    grid_replace(&puzzle->position, before, piece_symbol(piece));
    puzzle->amounts[AMOUNT_PIECE] = piece;
    return true;
}

static void get_key(const Puzzle *puzzle, const char *key, Text *value) {
    if (strcmp(key, KEYS[0].name) != 0)
        walls_get_key(puzzle, key, value);
    else if (queens_piece(puzzle) != PIECE_QUEEN)
        text_add(value, piece_singular(queens_piece(puzzle)));
}

static const SymbolClass SYMBOLS[] = {WALL_SYMBOLS, PIECE_SYMBOLS};

static Alphabet alphabet(const Puzzle *puzzle) {
    const char symbol = piece_symbol(queens_piece(puzzle));
    return (Alphabet){.board = {'#', '0', '1', '2', '3', '4', symbol},
                      .position = {symbol, SYMBOL_MARK}};
}

static void decorate(const Puzzle *puzzle, int32_t tool, Scene *scene) {
    (void)tool;
    scene->chequered = true;
    piece_shade_attacked(queens_piece(puzzle), &puzzle->position, scene);
    dim_satisfied_clues(&puzzle->position, piece_symbol(queens_piece(puzzle)), scene);
}

static bool make(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error) {
    const bool has_walls =
        walls_are_asked(recipe->pattern) || grid_has_walls(&recipe->pattern->board);
    return (has_walls ? make_with_walls : make_with_givens)(recipe, control, puzzle, error);
}

static const NamedRule RULES[] = {
    {"clue-full", DIFFICULTY_EASY, "a number has its pieces, so its other sides are empty"},
    {"clue-needs-all", DIFFICULTY_EASY, "a number needs every free side"},
    {"cover", DIFFICULTY_EASY, "just one place can still cover a cell"},
    {"goal", DIFFICULTY_EASY, "the goal needs every place that is left"},
    {"full-line", DIFFICULTY_MEDIUM, "a row or column needs a piece, and has one place left"},
    {"opposite-sides", DIFFICULTY_MEDIUM, "the two pieces of a 2 face each other across it"},
    {"clue-crossfire", DIFFICULTY_MEDIUM, "a piece would attack too many sides of a number"},
    {"crossfire", DIFFICULTY_MEDIUM, "a piece would attack every place that can cover a cell"},
    {"last-piece", DIFFICULTY_MEDIUM, "the last piece must cover all that is left"},
    {"far-apart", DIFFICULTY_MEDIUM, "some numbers and cells take all the pieces that are left"},
    {"fair-share", DIFFICULTY_MEDIUM, "a place covers too little for the pieces that are left"},
};

static const Maker MAKER = {.make = make, .rules = RULES, .rule_count = LENGTH(RULES)};

const Kind QUEENS = {
    .name = "queens",
    .summary = "Cover the board with as few queens as you can",
    .longest_side = CHESS_LONGEST_SIDE,
    .usual_side = 8,
    .menu_sides = {7, 9, 10, 12},
    .menu_density = 18,
    .covers_cells = true,
    .keys = KEYS,
    .key_count = LENGTH(KEYS),
    .set_defaults = set_defaults,
    .set_key = set_key,
    .get_key = get_key,
    .symbols = SYMBOLS,
    .symbol_count = LENGTH(SYMBOLS),
    .alphabet = alphabet,
    .piece_name = covering_piece_name,
    .describe_goal = covering_describe_goal,
    .decorate = decorate,
    .fill_tray = covering_fill_tray,
    .act = act_on_cell,
    .place_help = "place",
    .alternate_help = "mark",
    .true_clue = covering_true_clue,
    .build_model = queens_build_model,
    .solver = &QUEENS_SOLVER,
    .teacher = &QUEENS_TEACHER,
    .maker = &MAKER,
};
