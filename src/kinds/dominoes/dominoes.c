#include "kinds/dominoes/dominoes.h"

#include "core/numbers.h"
#include "kinds/dominoes/board/rules.h"
#include "kinds/dominoes/parts.h"

/* The largest full set that fits on the board. */
static void set_defaults(Puzzle *puzzle) {
    int32_t highest = PIPS - 1;
    while (highest > 0 && (highest + 1) * (highest + 2) > grid_area(&puzzle->position))
        highest--;
    stones_give_set(puzzle, highest);
    puzzle->goal = (Goal){.kind = GOAL_MOST};
}

/* A half has a run of symbols for each way that it may lead: see chain.h. */
static const SymbolClass SYMBOLS[] = {
    {.symbols = "#", .name = "wall", .roles = AS_WALL, .figure = FIGURE_WALL},
    {"0123456", "printed number", NULL, AS_CLUE, FIGURE_NUMBER, .numbered = true},
    {"abcdefg", "stone", NULL, AS_PIECE, FIGURE_PIPS, .numbered = true},
    {"hijklmn", "stone", NULL, AS_PIECE, FIGURE_PIPS, .numbered = true},
    {"opqrstu", "stone", NULL, AS_PIECE, FIGURE_PIPS, .numbered = true},
    {"CDEFGHI", "stone", NULL, AS_PIECE, FIGURE_PIPS, .numbered = true},
    {"STUVWXY", "stone", NULL, AS_PIECE, FIGURE_PIPS, .numbered = true},
};

/* Lifting a stone puts back the printed pips, so a position may hold them too. */
static Alphabet alphabet(const Puzzle *puzzle) {
    (void)puzzle;
    return (Alphabet){.board = "#0123456",
                      .position = "x0123456abcdefghijklmnopqrstuCDEFGHISTUVWXY"};
}

static bool validate(const Puzzle *puzzle, Error *error) {
    const Grid *board = &puzzle->board;
    return grid_area(board) <= LARGEST_MODELLED_BOARD ||
           grid_count(board, SYMBOL_EMPTY) + grid_count(board, SYMBOL_WALL) == grid_area(board) ||
           FAIL(error, "the limit for a board with printed pips is %d cells, such as 64x64",
                LARGEST_MODELLED_BOARD);
}

static char true_clue(const Puzzle *solved, int32_t cell) {
    const int32_t pips = pips_at(&solved->position, cell);
    return (char)(pips == NO_PIPS ? 0 : '0' + pips);
}

static const char *piece_name(const Puzzle *puzzle) {
    (void)puzzle;
    return "stone";
}

static void describe_goal(const Puzzle *puzzle, Text *out) {
    const Goal goal = puzzle->goal;
    const int32_t floor = grid_area(&puzzle->board) - grid_count(&puzzle->board, SYMBOL_WALL);
    if (goal.kind == GOAL_MOST && puzzle->difficulty != DIFFICULTY_UNKNOWN &&
        has_board_model(puzzle) && floor == 2 * stones_total(puzzle))
        text_add(out, "Fill the floor with one chain of all the stones.");
    else if (goal.kind == GOAL_EXACT)
        text_format(out, "Lay a chain of exactly %d stone%s.", goal.pieces, plural(goal.pieces));
    else if (goal.kind == GOAL_ANY)
        text_add(out, "Lay any chain of matching stones.");
    else
        text_format(out, "Lay the %s chain of matching stones.",
                    goal.kind == GOAL_MOST ? "longest" : "shortest");
}

static char public_symbol(char symbol) {
    const int32_t pips = half_of(symbol).pips;
    return (char)(pips == NO_PIPS ? symbol : '0' + pips);
}

static void add_tuple(Json *json, const int32_t *numbers, int32_t count) {
    json_open_array(json, NULL);
    for (int32_t i = 0; i < count; i++)
        json_integer(json, NULL, numbers[i]);
    json_close_array(json);
}

static void export_puzzle(const Puzzle *puzzle, Json *json) {
    json_open_array(json, "stones");
    for (int32_t sort = 0; sort < SORTS; sort++) {
        const Stone stone = stone_of_sort(sort);
        for (int32_t copy = 0; copy < puzzle->amounts[sort]; copy++)
            add_tuple(json, (int32_t[]){stone.near, stone.far}, 2);
    }
    json_close_array(json);
}

static void export_answer(const Puzzle *solved, Json *json) {
    const Grid *position = &solved->position;
    Chain chain = chain_read(position);
    json_open_array(json, "chain");
    for (int32_t i = 0; i < chain.cells.count; i++) {
        const int32_t cell = chain.cells.at[i];
        const int32_t half[] = {cell / position->width, cell % position->width,
                                pips_at(position, cell)};
        add_tuple(json, half, LENGTH(half));
    }
    json_close_array(json);
    chain_free(&chain);
}

static bool adjust_supply(Puzzle *puzzle, int32_t tool, int32_t change, Error *refusal) {
    if (tool < 0 || tool >= SORTS)
        return FAIL(refusal, "Choose a stone first.");
    const Stone stone = stone_of_sort(tool);
    if (change < 0 && puzzle->amounts[tool] == 0)
        return FAIL(refusal, "There is no %s to take away.", stone_name(stone).text);
    if (change > MOST_STONES - stones_total(puzzle))
        return FAIL(refusal, "The limit is 2,000,000 stones.");
    puzzle->amounts[tool] = larger(0, puzzle->amounts[tool] + change);
    puzzle->amounts[AMOUNT_ORIGIN] = ORIGIN_LIST;
    return true;
}

const Kind DOMINOES = {
    .name = "dominoes",
    .aliases = {"domino"},
    .summary = "Lay the longest chain of matching stones",
    .longest_side = 2000,
    .usual_side = 6,
    .menu_sides = {5, 6, 7, 8},
    .menu_density = 15,
    .keys = DOMINO_KEYS,
    .key_count = DOMINO_KEY_COUNT,
    .set_defaults = set_defaults,
    .set_key = dominoes_set_key,
    .get_key = dominoes_get_key,
    .symbols = SYMBOLS,
    .symbol_count = LENGTH(SYMBOLS),
    .validate = validate,
    .alphabet = alphabet,
    .piece_name = piece_name,
    .describe_goal = describe_goal,
    .decorate = dominoes_decorate,
    .public_symbol = public_symbol,
    .export_puzzle = export_puzzle,
    .export_answer = export_answer,
    .fill_tray = dominoes_fill_tray,
    .act = dominoes_act,
    .play_keys = "0123456*.",
    .play_keys_label = "0-6",
    .play_keys_help = "pips",
    .place_help = "lay",
    .alternate_help = "joint/mark",
    .preview = dominoes_preview,
    .pieces_turn = true,
    .adjust_supply = adjust_supply,
    .true_clue = true_clue,
    .build_model = dominoes_build_model,
    .has_model = has_board_model,
    .solver = &DOMINOES_SOLVER,
    .teacher = &DOMINOES_TEACHER,
    .maker = &DOMINOES_MAKER,
};
