/* A draft is a random solution with a clue on every vertex, which settles it cell by cell: in
 * reading order, each cell is the last undecided one at its top left corner. */
#include "kinds/slant/slant.h"

#include "solve/generate/clued.h"
#include "solve/generate/walls.h"
#include "solve/union_find.h"

#include <assert.h>

enum { SIMPLE_PATTERNS = 2 }; /* of SLANT_TEACHER's: those that need no line to be followed */

/* Drawing in any order cannot get stuck, because one of a cell's diagonals always closes no loop.
 * Colour the vertices like a chessboard. A diagonal joins two of one colour, and a cell's two
 * diagonals have different colours, so lines of different colours share no vertex; nor do they
 * cross, as a cell holds one diagonal. Suppose that both would close a loop. The first loop is a
 * closed curve that passes through the cell, with one of the other two corners inside it and one
 * outside. The path that joins those two runs through other cells, so it must cross that curve
 * there, and it cannot. */
static void draw_diagonals(Grid *cells, Random *random) {
    const int32_t pitch = cells->width + 1;
    UnionFind forest = union_find_new(pitch * (cells->height + 1));
    int32_t *order = shuffled_range(random, grid_area(cells));
    for (int32_t i = 0; i < grid_area(cells); i++) {
        const int32_t top_left = order[i] + order[i] / cells->width;
        int32_t rising = random_below(random, 2);
        if (!union_find_join(&forest, top_left + rising, top_left + pitch + 1 - rising)) {
            rising = 1 - rising;
            const bool joined =
                union_find_join(&forest, top_left + rising, top_left + pitch + 1 - rising);
            assert(joined);
            (void)joined;
        }
        cells->at[order[i]] = rising ? SYMBOL_RISING : SYMBOL_FALLING;
    }
    free(order);
    union_find_free(&forest);
}

static bool make_draft(Puzzle *draft, Skill skill, Random *random, Control *control) {
    (void)skill;
    (void)control;
    draw_diagonals(&draft->position, random);
    for (int32_t vertex = 0; vertex < grid_area(&draft->board); vertex++)
        draft->board.at[vertex] = SLANT.true_clue(draft, vertex);
    return true;
}

/* A clue that touches none of its cells, or all of them, leaves nothing to work out. */
static bool is_giveaway(const Puzzle *draft, int32_t vertex) {
    int32_t cells = 0;
    for (int32_t i = 0; i < CORNER_COUNT; i++)
        cells += slant_corner(&draft->position, vertex, i).cell != NO_CELL;
    return draft->board.at[vertex] == '0' || draft->board.at[vertex] == '0' + cells;
}

static const ClueScheme SCHEME = {
    .draft = make_draft,
    .is_giveaway = is_giveaway,
    .simple_patterns = SIMPLE_PATTERNS,
};

static bool make(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error) {
    if (!walls_can_be_laid(recipe->pattern, error))
        return false;
    ClueScheme scheme = SCHEME;
    scheme.symmetry = (int32_t)(asked_symmetry(recipe->pattern) - SYMMETRY_MODES);
    scheme.density = asked_density(recipe->pattern);
    return make_clued_puzzle(&scheme, recipe, control, puzzle, error);
}

static const NamedRule RULES[] = {
    {"clue-full", DIFFICULTY_EASY, "a number has its diagonals, so the rest slant past it"},
    {"clue-needs-all", DIFFICULTY_EASY, "a number needs every cell that is left"},
    {"loop", DIFFICULTY_EASY, "one diagonal would close a loop"},
    {"adjacent-ones", DIFFICULTY_MEDIUM, "two 1s in line, with nothing or only 2s between"},
    {"adjacent-threes", DIFFICULTY_MEDIUM, "two 3s in line, likewise"},
    {"clue-pair", DIFFICULTY_MEDIUM, "two numbers in line share the cells between them"},
    {"slant-alike", DIFFICULTY_MEDIUM, "two cells side by side must slant the same way"},
    {"diagonal-ones", DIFFICULTY_MEDIUM, "two 1s away from the edge cannot be joined"},
    {"dead-end", DIFFICULTY_MEDIUM, "a line would be cut off from the edge"},
    {"clue-loop", DIFFICULTY_MEDIUM, "two diagonals at a number would together close a loop"},
};

const Maker SLANT_MAKER = {.make = make, .rules = RULES, .rule_count = LENGTH(RULES)};
