/* A draft is a random solution with a clue on every vertex, which settles it cell by cell. */
#include "kinds/slant/slant.h"

#include "solve/forest.h"
#include "solve/generate/clued.h"

enum { SIMPLE_PATTERNS = 2 }; /* of SLANT_TEACHER's: those that need no line to be followed */

/* The two diagonals of a cell cannot both close a loop, as those loops would have to cross. */
static void draw_diagonals(Grid *cells, Random *random) {
    const int32_t pitch = cells->width + 1;
    Forest forest = forest_new(pitch * (cells->height + 1));
    int32_t *order = shuffled_range(random, grid_area(cells));
    for (int32_t i = 0; i < grid_area(cells); i++) {
        const int32_t top_left = order[i] + order[i] / cells->width;
        int32_t rising = random_below(random, 2);
        while (!forest_join(&forest, top_left + rising, top_left + pitch + 1 - rising))
            rising = 1 - rising;
        cells->at[order[i]] = rising ? SYMBOL_RISING : SYMBOL_FALLING;
    }
    free(order);
    forest_free(&forest);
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

static const ClueCraft CRAFT = {
    .draft = make_draft,
    .is_giveaway = is_giveaway,
    .simple_patterns = SIMPLE_PATTERNS,
};

static Made make(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error) {
    return make_clued_puzzle(&CRAFT, recipe, control, puzzle, error);
}

const Maker SLANT_MAKER = {.make = make};
