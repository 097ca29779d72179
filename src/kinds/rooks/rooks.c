#include "kinds/rooks/rooks.h"

#include "kinds/chess/clues.h"
#include "solve/generate/walls.h"

static const KindKey KEYS[] = {SYMMETRY_KEY, DENSITY_KEY};

static const SymbolClass SYMBOLS[] = {
    {.symbols = "#", .name = "wall", .roles = AS_WALL, .figure = FIGURE_WALL},
    {.symbols = "01234",
     .name = "clue",
     .roles = AS_WALL | AS_CLUE,
     .figure = FIGURE_WALL,
     .numbered = true},
    {.symbols = "?", .name = "open clue", .roles = AS_WALL | AS_OPEN_CLUE, .figure = FIGURE_WALL},
    {.symbols = "R", .name = "rook", .roles = AS_PIECE, .figure = FIGURE_ROOK},
};

static Alphabet alphabet(const Puzzle *puzzle) {
    (void)puzzle;
    return (Alphabet){.board = "#01234R?", .position = "Rx"};
}

static const char *piece_name(const Puzzle *puzzle) {
    (void)puzzle;
    return "rook";
}

static void describe_goal(const Puzzle *puzzle, Text *out) {
    const Goal goal = puzzle->goal;
    text_add(out, "Cover every cell with ");
    if (goal.kind == GOAL_EXACT)
        text_format(out, "exactly %d ", goal.pieces);
    else if (goal_optimises(goal))
        text_format(out, "the %s ", goal_name(goal).text);
    text_format(out, "rook%s, none attacking another.",
                goal.kind == GOAL_EXACT ? plural(goal.pieces) : "s");
}

/* Stops at the next rook too, which shades the rest of the line itself. */
static void shade_line(const Grid *position, int32_t cell, Direction direction, Scene *scene) {
    do {
        scene->spots[cell].roles |= ROLE_COVERED;
        cell = grid_neighbour(position, cell, direction);
    } while (cell != NO_CELL && !symbol_is_wall(position->at[cell]) &&
             position->at[cell] != SYMBOL_ROOK);
}

static void decorate(const Puzzle *puzzle, int32_t tool, Scene *scene) {
    (void)tool;
    const Grid *position = &puzzle->position;
    for (int32_t cell = 0; cell < grid_area(position); cell++) {
        const char symbol = position->at[cell];
        for (Direction way = RIGHT; symbol == SYMBOL_ROOK && way < DIRECTION_COUNT; way++)
            shade_line(position, cell, way, scene);
    }
    dim_satisfied_clues(position, SYMBOL_ROOK, scene);
}

static void fill_tray(const Puzzle *puzzle, Tray *tray) {
    const int32_t supply = puzzle->goal.kind == GOAL_EXACT ? puzzle->goal.pieces : UNLIMITED;
    tray->at[0] = tool_for_symbol(puzzle, SYMBOL_ROOK, "rooks", supply);
    tray->count = 1;
}

static char true_clue(const Puzzle *solved, int32_t cell) {
    return clue_for_cell(solved, cell, SYMBOL_ROOK);
}

const Kind ROOKS = {
    .name = "rooks",
    .aliases = {"akari", "lightup"},
    .summary = "Cover every cell with rooks, as the numbers allow",
    .longest_side = ROOKS_LONGEST_SIDE,
    .usual_side = 7,
    .menu_sides = {5, 7, 10, 14},
    .covers_cells = true,
    .keys = KEYS,
    .key_count = LENGTH(KEYS),
    .set_key = walls_set_key,
    .get_key = walls_get_key,
    .symbols = SYMBOLS,
    .symbol_count = LENGTH(SYMBOLS),
    .alphabet = alphabet,
    .piece_name = piece_name,
    .describe_goal = describe_goal,
    .decorate = decorate,
    .fill_tray = fill_tray,
    .act = act_on_cell,
    .place_help = "rook",
    .alternate_help = "mark",
    .true_clue = true_clue,
    .build_model = rooks_build_model,
    .solver = &ROOKS_SOLVER,
    .teacher = &ROOKS_TEACHER,
    .maker = &ROOKS_MAKER,
};
