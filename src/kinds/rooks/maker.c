/* A draft is walls, a random solution, and a clue on every wall. Where the clues do not settle the
 * solution it is changed just there, so a large board never has to start again. */
#include "kinds/rooks/rooks.h"

#include "core/numbers.h"
#include "kinds/chess/clues.h"
#include "kinds/chess/segments.h"
#include "solve/generate/clued.h"
#include "solve/generate/walls.h"

enum {
    SIMPLE_PATTERNS = 5, /* of ROOKS_TEACHER's: those that need no reasoning by cases */
    ROUNDS_WITHOUT_WALLS = 12,
    MOST_ROUNDS = 400,

    REDRAWN_RADIUS = 2,
};

static int32_t walls_beside(const Grid *board, int32_t cell) {
    return grid_neighbours(board, cell).count - floor_beside(board, cell).count;
}

/* Keeps the rooks that `position` has, and adds more until every cell is covered. Cells beside
 * just one wall go first: a clue can speak for those, but two clues would give them away. */
static void cover_board(Puzzle *draft, Random *random) {
    const Grid *board = &draft->board;
    const int32_t area = grid_area(board);
    Segments segments = segments_new(board);
    bool *held = NEW(bool, segments.all.count);
    int32_t *cells = shuffled_range(random, area);
    for (int32_t pass = 0; pass < 3; pass++) {
        for (int32_t i = 0; i < area; i++) {
            const int32_t cell = cells[i];
            char *symbol = &draft->position.at[cell];
            if (symbol_is_wall(board->at[cell]))
                *symbol = SYMBOL_WALL;
            else if (!held[segments.across[cell]] && !held[segments.down[cell]] &&
                     (pass == 0 ? *symbol == SYMBOL_ROOK
                                : pass == 2 || walls_beside(board, cell) == 1)) {
                *symbol = SYMBOL_ROOK;
                held[segments.across[cell]] = held[segments.down[cell]] = true;
            }
        }
    }
    free(cells);
    free(held);
    segments_free(&segments);
}

static void lift_rooks_around(Grid *position, int32_t centre) {
    for (int32_t down = -REDRAWN_RADIUS; down <= REDRAWN_RADIUS; down++) {
        for (int32_t right = -REDRAWN_RADIUS; right <= REDRAWN_RADIUS; right++) {
            const int32_t cell = grid_cell(position, centre / position->width + down,
                                           centre % position->width + right);
            if (cell != NO_CELL && position->at[cell] == SYMBOL_ROOK)
                position->at[cell] = SYMBOL_EMPTY;
        }
    }
}

/* Moves the rooks that reasoning did not find; once that has had its chance, walls in a few. */
static void mend(Puzzle *draft, const IntList *doubtful, int32_t round, Random *random) {
    const int32_t odds = larger(2, 8 - (round - ROUNDS_WITHOUT_WALLS) / 4);
    for (int32_t i = 0; i < doubtful->count; i++) {
        const int32_t cell = doubtful->at[i];
        if (draft->position.at[cell] != SYMBOL_ROOK)
            continue;
        if (round >= ROUNDS_WITHOUT_WALLS && random_below(random, odds) == 0)
            walls_add(draft, cell);
        lift_rooks_around(&draft->position, cell);
    }
}

static bool make_draft(Puzzle *draft, Skill skill, Random *random, Control *control) {
    scatter_walls(draft, random);
    IntList doubtful = {0};
    Grid judged = {0}; /* the board that `doubtful` is about */
    bool settled = false;
    for (int32_t round = 0; round < MOST_ROUNDS && !settled && !control_stopped(control); round++) {
        mend(draft, &doubtful, round, random);
        cover_board(draft, random);
        for (int32_t cell = 0; cell < grid_area(&draft->board); cell++)
            if (symbol_is_wall(draft->board.at[cell]))
                draft->board.at[cell] = ROOKS.true_clue(draft, cell);
        if (round > 0 && grid_equal(&judged, &draft->board))
            continue;
        grid_assign(&judged, &draft->board);
        find_doubtful_cells(draft, skill, control, &doubtful);
        settled = doubtful.count == 0;
    }
    grid_free(&judged);
    LIST_FREE(&doubtful);
    return settled && grid_count(&draft->position, SYMBOL_ROOK) > 0;
}

/* A 0 is no fun to find, and nor is a clue with a rook on every open side. */
static bool is_giveaway(const Puzzle *draft, int32_t cell) {
    const int32_t open = floor_beside(&draft->board, cell).count;
    return draft->board.at[cell] == '0' || draft->board.at[cell] == '0' + open;
}

static const ClueScheme SCHEME = {
    .draft = make_draft,
    .is_giveaway = is_giveaway,
    .simple_patterns = SIMPLE_PATTERNS,
};

/* No 2x2 puzzle is medium, and finding that out takes thousands of drafts, which decide what the
 * seed makes. But with the usual walls there are just two, so the first decides the other. */
static bool has_two_puzzles(const Puzzle *pattern) {
    return pattern->board.width == 2 && pattern->board.height == 2 && !walls_are_asked(pattern) &&
           asked_symmetry(pattern) == &SYMMETRY_MODES[SYMMETRY_HALF_TURN];
}

static bool make(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error) {
    if (!walls_can_be_laid(recipe->pattern, error))
        return false;
    Recipe asked = *recipe;
    if (asked.difficulty == DIFFICULTY_UNKNOWN && asked.number > 0 &&
        has_two_puzzles(asked.pattern))
        asked.difficulty = DIFFICULTY_EASY;
    return make_clued_puzzle(&SCHEME, &asked, control, puzzle, error);
}

static const NamedRule RULES[] = {
    {"clue-full", DIFFICULTY_EASY, "a number has its rooks, so its other sides are empty"},
    {"clue-needs-all", DIFFICULTY_EASY, "a number needs every free side"},
    {"only-place", DIFFICULTY_EASY, "just one place can still cover a cell"},
    {"lone-cell", DIFFICULTY_EASY, "nothing else can cover a cell"},
    {"clue-corner", DIFFICULTY_MEDIUM, "a rook at a number's corner would take two of its sides"},
    {"starve-cell", DIFFICULTY_MEDIUM, "a rook would attack both places that can cover a cell"},
    {"clue-must-cover", DIFFICULTY_MEDIUM, "only a number's own rook can cover its corner"},
    {"diagonal-clues", DIFFICULTY_MEDIUM, "two numbers share two sides"},
    {"facing-clues", DIFFICULTY_MEDIUM, "two numbers compete for the same two lines"},
    {"either-way", DIFFICULTY_MEDIUM, "both places for a rook rule out the same cell"},
    {"rivals", DIFFICULTY_MEDIUM, "two needs have cells that rule each other out"},
};

const Maker ROOKS_MAKER = {.make = make, .rules = RULES, .rule_count = LENGTH(RULES)};
