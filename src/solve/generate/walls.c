#include "solve/generate/walls.h"

#include "core/numbers.h"

#include <string.h>
#include <strings.h>

/* Where the keys are kept in a puzzle's amounts. Zero is the default of each. */
enum { AMOUNT_SYMMETRY = PUZZLE_AMOUNTS - 2, AMOUNT_DENSITY };
enum { LEAST_DENSITY = 5, USUAL_DENSITY = 20, MOST_DENSITY = 80 };
enum { LEEWAY = 2 }; /* walls more or fewer than the usual density gives */

const SymmetryMode *asked_symmetry(const Puzzle *puzzle) {
    const int32_t usual = puzzle->kind->board_on_vertices ? SYMMETRY_NONE : SYMMETRY_HALF_TURN;
    const int32_t asked = puzzle->amounts[AMOUNT_SYMMETRY];
    return &SYMMETRY_MODES[asked != 0 ? asked - 1 : usual];
}

static int32_t density_of(const Puzzle *puzzle) {
    return puzzle->amounts[AMOUNT_DENSITY] != 0 ? puzzle->amounts[AMOUNT_DENSITY] : USUAL_DENSITY;
}

static bool set_symmetry(Puzzle *puzzle, const char *value, Error *error) {
    for (int32_t i = 0; i < SYMMETRY_MODE_COUNT; i++) {
        if (strcasecmp(value, SYMMETRY_MODES[i].name) == 0 ||
            strcasecmp(value, SYMMETRY_MODES[i].label) == 0) {
            puzzle->amounts[AMOUNT_SYMMETRY] = i + 1;
            return true;
        }
    }
    return FAIL(error, "the symmetry must be " WALL_SYMMETRY_NAMES ", not '%.40s'", value);
}

bool walls_set_key(Puzzle *puzzle, const char *key, const char *value, Error *error) {
    if (strcmp(key, "symmetry") == 0)
        return set_symmetry(puzzle, value, error);
    int64_t percent = 0;
    if (!parse_number(value, &percent) || percent < LEAST_DENSITY || percent > MOST_DENSITY)
        return FAIL(error, "the density must be a percentage from %d to %d, not '%.40s'",
                    LEAST_DENSITY, MOST_DENSITY, value);
    puzzle->amounts[AMOUNT_DENSITY] = (int32_t)percent;
    return true;
}

void walls_get_key(const Puzzle *puzzle, const char *key, Text *value) {
    if (strcmp(key, "symmetry") == 0)
        text_add(value, asked_symmetry(puzzle)->name);
    else if (walls_are_asked(puzzle) || !puzzle->kind->board_on_vertices)
        text_format(value, "%d", density_of(puzzle));
}

int32_t asked_density(const Puzzle *puzzle) {
    return puzzle->amounts[AMOUNT_DENSITY];
}

bool walls_are_asked(const Puzzle *puzzle) {
    return asked_density(puzzle) != 0;
}

bool walls_can_be_laid(const Puzzle *puzzle, Error *error) {
    return symmetry_fits(asked_symmetry(puzzle), &puzzle->board) ||
           FAIL(error, "%s symmetry needs a square board", asked_symmetry(puzzle)->name);
}

static int32_t put_images(Puzzle *puzzle, int32_t cell, char symbol) {
    const Symmetries *group = &asked_symmetry(puzzle)->group;
    int32_t changed = 0;
    for (int32_t i = 0; i < group->count; i++) {
        char *image = &puzzle->board.at[transform_cell(group->at[i], &puzzle->board, cell)];
        changed += *image != symbol;
        *image = symbol;
    }
    return changed;
}

int32_t walls_add(Puzzle *puzzle, int32_t cell) {
    return put_images(puzzle, cell, SYMBOL_WALL);
}

void walls_remove(Puzzle *puzzle, int32_t cell) {
    put_images(puzzle, cell, SYMBOL_EMPTY);
}

static bool is_wall(const Puzzle *puzzle, int32_t cell) {
    return cell != NO_CELL && symbol_acts(puzzle->kind, puzzle->board.at[cell], AS_WALL);
}

static bool is_shut_in(const Puzzle *puzzle, int32_t cell) {
    const Neighbours beside = grid_neighbours(&puzzle->board, cell);
    for (int32_t i = 0; i < beside.count; i++)
        if (!is_wall(puzzle, beside.at[i]))
            return false;
    return true;
}

/* Solid blocks look heavy, and a room of one cell solves itself. */
static bool is_cramped(const Puzzle *puzzle, int32_t wall) {
    const Grid *board = &puzzle->board;
    for (Direction side = RIGHT; side < DIRECTION_COUNT; side++) {
        const int32_t beside = grid_neighbour(board, wall, side);
        const int32_t next = grid_neighbour(board, wall, (side + 1) % DIRECTION_COUNT);
        if (is_wall(puzzle, beside) ? is_wall(puzzle, next) && is_wall(puzzle, beside + next - wall)
                                    : beside != NO_CELL && is_shut_in(puzzle, beside))
            return true;
    }
    return false;
}

int32_t walls_add_if_spaced(Puzzle *puzzle, int32_t cell) {
    const int32_t raised = walls_add(puzzle, cell);
    if (raised == 0 || !is_cramped(puzzle, cell))
        return raised;
    walls_remove(puzzle, cell);
    return 0;
}

/* The second pass takes any cell, for densities that the first cannot reach. */
void scatter_walls(Puzzle *puzzle, Random *random) {
    const int32_t area = grid_area(&puzzle->board);
    int32_t *cells = shuffled_range(random, area);
    int32_t wanted = (area * density_of(puzzle) + random_below(random, 100)) / 100;
    if (!walls_are_asked(puzzle)) /* a small board has few layouts with any one number */
        wanted += random_below(random, 2 * LEEWAY + 1) - LEEWAY;
    for (int32_t i = 0; i < 2 * area && wanted > 0; i++)
        wanted -= (i < area ? walls_add_if_spaced : walls_add)(puzzle, cells[i % area]);
    free(cells);
}
