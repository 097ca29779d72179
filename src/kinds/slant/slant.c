#include "kinds/slant/slant.h"

#include "solve/generate/walls.h"

static bool validate(const Puzzle *puzzle, Error *error) {
    return puzzle->goal.kind == GOAL_ANY ||
           FAIL(error, "slant fills every cell, so its goal can only be 'any'");
}

static const SymbolClass SYMBOLS[] = {
    {.symbols = "01234", .name = "clue", .roles = AS_CLUE, .figure = FIGURE_CLUE, .numbered = true},
    {.symbols = "?", .name = "open clue", .roles = AS_OPEN_CLUE, .figure = FIGURE_CLUE},
    {.symbols = "/",
     .name = "diagonal",
     .roles = AS_PIECE,
     .figure = FIGURE_RISING,
     .variety = "rising"},
    {.symbols = "\\",
     .name = "diagonal",
     .roles = AS_PIECE,
     .figure = FIGURE_FALLING,
     .variety = "falling"},
};

static char mirror_symbol(char symbol) {
    if (symbol != SYMBOL_RISING && symbol != SYMBOL_FALLING)
        return symbol;
    return symbol == SYMBOL_RISING ? SYMBOL_FALLING : SYMBOL_RISING;
}

static Alphabet alphabet(const Puzzle *puzzle) {
    (void)puzzle;
    return (Alphabet){.board = "01234?", .position = "\\/"};
}

static const char *piece_name(const Puzzle *puzzle) {
    (void)puzzle;
    return "diagonal";
}

static void describe_goal(const Puzzle *puzzle, Text *out) {
    (void)puzzle;
    text_add(out, "Draw a diagonal in every cell. Match the numbers, and close no loop.");
}

typedef struct {
    int32_t touching;
    int32_t empty;
} Surroundings;

static Surroundings look_around(const Grid *position, int32_t vertex) {
    Surroundings around = {0};
    for (int32_t i = 0; i < CORNER_COUNT; i++) {
        const Corner corner = slant_corner(position, vertex, i);
        if (corner.cell != NO_CELL) {
            around.touching += position->at[corner.cell] == corner.touching;
            around.empty += position->at[corner.cell] == SYMBOL_EMPTY;
        }
    }
    return around;
}

/* A clue dims only once its cells are all drawn: until then it still has something to tell. */
static void decorate(const Puzzle *puzzle, int32_t tool, Scene *scene) {
    (void)tool;
    for (int32_t vertex = 0; vertex < grid_area(&puzzle->board); vertex++) {
        const Surroundings around = look_around(&puzzle->position, vertex);
        if (around.empty == 0 && puzzle->board.at[vertex] == '0' + around.touching)
            scene->spots[puzzle_board_site(puzzle, vertex)].roles |= ROLE_SATISFIED;
    }
}

static void fill_tray(const Puzzle *puzzle, Tray *tray) {
    tray->at[0] = tool_for_symbol(puzzle, SYMBOL_FALLING, "falling", UNLIMITED);
    tray->at[1] = tool_for_symbol(puzzle, SYMBOL_RISING, "rising", UNLIMITED);
    tray->count = 2;
    for (int32_t tool = 0; tool < tray->count; tool++)
        tray->at[tool].key = tray->at[tool].symbol;
}

/* The two buttons go round empty, falling and rising in opposite directions. */
static bool act(const Puzzle *puzzle, Hand *hand, Input input, Move *move, Error *refusal) {
    if (input.gesture != GESTURE_PLACE && input.gesture != GESTURE_ALTERNATE)
        return act_on_cell(puzzle, hand, input, move, refusal);
    static const char CYCLE[] = {SYMBOL_EMPTY, SYMBOL_FALLING, SYMBOL_RISING};
    const char present = puzzle->position.at[hand->cursor];
    const int32_t place = (present == SYMBOL_FALLING) + 2 * (present == SYMBOL_RISING);
    const int32_t stride = input.gesture == GESTURE_PLACE ? 1 : 2;
    move_put(move, &puzzle->position, hand->cursor, CYCLE[(place + stride) % LENGTH(CYCLE)]);
    return true;
}

static char true_clue(const Puzzle *solved, int32_t vertex) {
    return (char)('0' + look_around(&solved->position, vertex).touching);
}

static const KindKey KEYS[] = {
    {"symmetry", "of a new puzzle's clues: " WALL_SYMMETRY_NAMES, KEY_RECIPE},
    {"density", "the least percent of the points that get a clue: 5 to 80", KEY_RECIPE},
};

const Kind SLANT = {
    .name = "slant",
    .aliases = {"gokigen"},
    .summary = "Draw a diagonal in every cell, without a loop",
    .longest_side = 256,
    .usual_side = 6,
    .menu_sides = {4, 6, 9, 12},
    .board_on_vertices = true,
    .keys = KEYS,
    .key_count = LENGTH(KEYS),
    .set_key = walls_set_key,
    .get_key = walls_get_key,
    .validate = validate,
    .symbols = SYMBOLS,
    .symbol_count = LENGTH(SYMBOLS),
    .mirror_symbol = mirror_symbol,
    .alphabet = alphabet,
    .piece_name = piece_name,
    .describe_goal = describe_goal,
    .decorate = decorate,
    .fill_tray = fill_tray,
    .act = act,
    .play_keys = "\\/",
    .play_keys_label = "\\ /",
    .play_keys_help = "draw",
    .place_help = "cycle",
    .alternate_help = "cycle back",
    .shade_lines = slant_shade_lines,
    .true_clue = true_clue,
    .build_model = slant_build_model,
    .solver = &SLANT_SOLVER,
    .teacher = &SLANT_TEACHER,
    .maker = &SLANT_MAKER,
};
