#include "kinds/rooks/rooks.h"

#include "kinds/chess/clues.h"
#include "kinds/chess/covering.h"
#include "solve/generate/walls.h"

static const KindKey KEYS[] = {SYMMETRY_KEY, DENSITY_KEY};

static const SymbolClass SYMBOLS[] = {
    WALL_SYMBOLS,
    {.symbols = "?", .name = "open clue", .roles = AS_WALL | AS_OPEN_CLUE, .figure = FIGURE_WALL},
    {.symbols = "R", .name = "rook", .roles = AS_PIECE, .figure = FIGURE_ROOK},
};

static Alphabet alphabet(const Puzzle *puzzle) {
    (void)puzzle;
    return (Alphabet){.board = "#01234R?", .position = "Rx"};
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
    .piece_name = covering_piece_name,
    .describe_goal = covering_describe_goal,
    .decorate = decorate,
    .fill_tray = covering_fill_tray,
    .act = act_on_cell,
    .place_help = "rook",
    .alternate_help = "mark",
    .true_clue = covering_true_clue,
    .build_model = rooks_build_model,
    .solver = &ROOKS_SOLVER,
    .teacher = &ROOKS_TEACHER,
    .maker = &ROOKS_MAKER,
};
