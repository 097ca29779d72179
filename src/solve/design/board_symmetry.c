#include "solve/design/board_symmetry.h"

#include "core/numbers.h"
#include "solve/design/clues.h"

#include <assert.h>

const SymmetryMode SYMMETRY_MODES[SYMMETRY_MODE_COUNT] = {
    {"none", "off", "one cell at a time", {{TRANSFORM_NONE}, 1}},
    {"half-turn", "half-turn", "the same upside down", {{TRANSFORM_NONE, TRANSFORM_HALF_TURN}, 2}},
    {"mirror", "left-right", "a mirror down the middle", {{TRANSFORM_NONE, TRANSFORM_MIRROR}, 2}},
    {"top-bottom",
     "top-bottom",
     "a mirror across the middle",
     {{TRANSFORM_NONE, TRANSFORM_FLIP}, 2}},
    {"two-mirrors",
     "four-way",
     "both mirrors",
     {{TRANSFORM_NONE, TRANSFORM_MIRROR, TRANSFORM_FLIP, TRANSFORM_HALF_TURN}, 4}},
    {"quarter-turn",
     "rotating",
     "the same after each quarter turn",
     {{TRANSFORM_NONE, TRANSFORM_HALF_TURN, TRANSFORM_TURN_LEFT, TRANSFORM_TURN_RIGHT}, 4}},
    {"diagonal",
     "diagonal",
     "a mirror through a square's corners",
     {{TRANSFORM_NONE, TRANSFORM_TRANSPOSE}, 2}},
};

bool symmetry_fits(const SymmetryMode *mode, const Grid *board) {
    return board->width == board->height ||
           !transform_swaps_sides(mode->group.at[mode->group.count - 1]);
}

enum { ANY_CLUE = AS_CLUE | AS_OPEN_CLUE };

/* What symmetry sees of a symbol, as SymbolRole bits. */
static uint32_t shape_of(const Kind *kind, char symbol) {
    const uint32_t roles = kind_symbol(kind, symbol)->roles;
    return (roles & AS_WALL) != 0 ? AS_WALL : (roles & ANY_CLUE) != 0 ? ANY_CLUE : roles;
}

static uint32_t is_numbered(const Kind *kind, char symbol) {
    return symbol_acts(kind, symbol, ANY_CLUE);
}

static bool looks_symmetric(const Puzzle *puzzle, const SymmetryMode *mode,
                            uint32_t (*look)(const Kind *kind, char symbol)) {
    const Grid *board = &puzzle->board;
    if (!symmetry_fits(mode, board))
        return false;
    for (int32_t i = 1; i < mode->group.count; i++)
        for (int32_t index = 0; index < grid_area(board); index++)
            if (look(puzzle->kind, board->at[index]) !=
                look(puzzle->kind, board->at[transform_cell(mode->group.at[i], board, index)]))
                return false;
    return true;
}

bool board_has_symmetry(const Puzzle *puzzle, const SymmetryMode *mode) {
    return looks_symmetric(puzzle, mode, shape_of);
}

const SymmetryMode *detect_symmetry(const Puzzle *puzzle) {
    const SymmetryMode *richest = &SYMMETRY_MODES[SYMMETRY_NONE];
    if (grid_is_empty(&puzzle->board))
        return richest;
    for (int32_t i = 0; i < SYMMETRY_MODE_COUNT; i++)
        if (SYMMETRY_MODES[i].group.count > richest->group.count &&
            board_has_symmetry(puzzle, &SYMMETRY_MODES[i]))
            richest = &SYMMETRY_MODES[i];
    return richest;
}

/* A number gives way to a plain wall, or to an open clue where the kind has those. */
static char facing_symbol(const Puzzle *puzzle, char symbol) {
    if (!symbol_acts(puzzle->kind, symbol, AS_CLUE))
        return symbol;
    const char blank = kind_blank_clue(puzzle->kind, symbol);
    const char open = board_symbol_for(puzzle, AS_OPEN_CLUE);
    return (char)(blank == SYMBOL_EMPTY && open != 0 ? open : blank);
}

void mirror_to_images(Puzzle *puzzle, const SymmetryMode *mode, int32_t index) {
    const Grid *board = &puzzle->board;
    const char symbol = board->at[index];
    assert(symmetry_fits(mode, board));
    for (int32_t i = 1; i < mode->group.count; i++) {
        char *image = &board->at[transform_cell(mode->group.at[i], board, index)];
        const bool is_bare = !symbol_acts(puzzle->kind, symbol, AS_CLUE) &&
                             !symbol_acts(puzzle->kind, *image, AS_CLUE | AS_PIECE);
        if (is_bare || shape_of(puzzle->kind, *image) != shape_of(puzzle->kind, symbol))
            *image = facing_symbol(puzzle, symbol);
    }
}

int32_t *clue_orbits(const Puzzle *puzzle, const SymmetryMode *mode) {
    const Grid *board = &puzzle->board;
    const bool walls_stand_alone = !looks_symmetric(puzzle, mode, is_numbered);
    int32_t *next = NEW(int32_t, grid_area(board));
    assert(symmetry_fits(mode, board));
    for (int32_t index = 0; index < grid_area(board); index++) {
        const bool alone =
            walls_stand_alone && symbol_acts(puzzle->kind, board->at[index], AS_WALL);
        int32_t lowest = index;
        int32_t above = INT32_MAX;
        for (int32_t i = 1; i < mode->group.count && !alone; i++) {
            const int32_t image = transform_cell(mode->group.at[i], board, index);
            if (walls_stand_alone && symbol_acts(puzzle->kind, board->at[image], AS_WALL))
                continue;
            lowest = smaller(lowest, image);
            above = image > index && image < above ? image : above;
        }
        next[index] = above != INT32_MAX ? above : lowest;
    }
    return next;
}

int32_t copy_orbit(const int32_t *orbits, int32_t first, const Grid *from, Grid *to) {
    int32_t size = 0;
    for (int32_t index = first; size == 0 || index != first; size++) {
        to->at[index] = from->at[index];
        index = orbits != NULL ? orbits[index] : first;
    }
    return size;
}
