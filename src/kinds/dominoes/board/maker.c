/* Lays a random chain through a random floor and prints all its pips. Then pips are rubbed out for
 * as long as the hints' reasoning, at the level asked for, still finishes the board; which also
 * proves that there is no other solution. */
#include "core/numbers.h"
#include "kinds/dominoes/board/pieces.h"
#include "kinds/dominoes/parts.h"
#include "kinds/dominoes/route/route.h"
#include "kinds/dominoes/trail.h"
#include "solve/generate/walls.h"
#include "solve/hint.h"
#include "solve/hint/reasoner.h"

enum {
    MOST_CELLS = 256,
    MOST_ATTEMPTS = 400,
    FLOORS_PER_MISSED_CELL =
        12, /* tries for a floor that one path covers, before asking for less */
    BACKBITES_PER_CELL = 20,
    LONGEST_EXPERT_CHAIN = 8,
    FEWEST_STONES_TO_VARY = 10,
    OPENING_STEPS = 3, /* that need no supposition; the first needs no pattern either */
};

typedef struct {
    Skill skill;
    int32_t fewest_printed; /* in percent of the floor */
    int32_t most_printed;
    int32_t most_removed; /* beyond what the level below allows */
    int32_t fewest_own_steps;
    int32_t most_suppositions; /* for every 16 stones */
} LevelPlan;

/* A few steps of the level's own are a puzzle, and many are a grind. */
static const LevelPlan LEVELS[] = {
    [DIFFICULTY_EASY] = {{0, 0}, 60, 100, INT32_MAX, 1, 0},
    [DIFFICULTY_MEDIUM] = {{ALL_PATTERNS, 0}, 42, 80, INT32_MAX, 3, 0},
    [DIFFICULTY_HARD] = {{ALL_PATTERNS, SHORT_CHAIN}, 30, 65, 2, 1, 4},
    [DIFFICULTY_EXPERT] = {{ALL_PATTERNS, LONGEST_EXPERT_CHAIN}, 20, 50, 2, 1, 6},
};

static void reverse(int32_t *cells, int32_t count) {
    for (int32_t i = 0; i < count / 2; i++)
        SWAP(cells[i], cells[count - 1 - i]);
}

/* Backbite moves: link an end to a neighbour on the path, and cut the link that closes the loop. */
static void shuffle_path(const Grid *board, IntList *path, Random *random) {
    for (int32_t moves = BACKBITES_PER_CELL * path->count; moves > 0; moves--) {
        if (random_below(random, 2) == 0)
            reverse(path->at, path->count);
        const int32_t beside =
            grid_neighbour(board, path->at[0], (Direction)random_below(random, DIRECTION_COUNT));
        for (int32_t i = 1; i < path->count; i++)
            if (path->at[i] == beside) {
                reverse(path->at, i);
                break;
            }
    }
}

/* A chain covers as many cells of each colour, so a wall comes down on the one that is short. */
static void balance_colours(Puzzle *puzzle, Random *random) {
    const Grid *board = &puzzle->board;
    int32_t surplus = 0;
    for (int32_t cell = 0; cell < grid_area(board); cell++)
        surplus += board->at[cell] == SYMBOL_WALL ? 0 : cell_is_dark(board, cell) ? 1 : -1;
    const int32_t first = random_below(random, grid_area(board));
    for (int32_t i = 0; i < grid_area(board) && abs(surplus) > 1; i++) {
        const int32_t cell = (first + i) % grid_area(board);
        if (board->at[cell] == SYMBOL_WALL && cell_is_dark(board, cell) == (surplus < 0)) {
            walls_remove(puzzle, cell);
            return;
        }
    }
}

/* Cells that the path misses become walls too. */
static IntList lay_floor(Puzzle *puzzle, Random *random, Control *control) {
    Grid *board = &puzzle->board;
    for (int32_t tries = 0;; tries++) {
        memset(board->at, SYMBOL_EMPTY, (size_t)grid_area(board));
        scatter_walls(puzzle, random);
        balance_colours(puzzle, random);
        const int32_t floor = grid_count(board, SYMBOL_EMPTY);
        const int32_t fewest = (floor - tries / FLOORS_PER_MISSED_CELL) / 2;
        Route route =
            route_find(&(RouteRequest){board, NO_CELL, fewest, floor / 2, ROUNDS_GLANCE}, control);
        if (route_length(&route) >= fewest || control_stopped(control)) {
            grid_replace(board, SYMBOL_EMPTY, SYMBOL_WALL);
            shuffle_path(board, &route.cells, random);
            return route.cells;
        }
        LIST_FREE(&route.cells);
    }
}

/* Stones to draw the chain from: a set with a quarter to spare, so that the tray tells something;
 * and copies of the largest if one is not enough. */
static Multigraph stones_to_draw(const Puzzle *pattern, int32_t stones) {
    Puzzle set = *pattern;
    for (int32_t high = 0; pattern->amounts[AMOUNT_ORIGIN] != ORIGIN_SET && high < PIPS; high++) {
        stones_give_set(&set, high);
        if (3 * stones_total(&set) >= 4 * stones)
            break;
    }
    Multigraph copies = {0};
    while (longest_length(&copies, NO_PIPS) < stones)
        for (int32_t sort = 0; sort < SORTS; sort++)
            multigraph_add(&copies, stone_of_sort(sort), set.amounts[sort]);
    return copies;
}

/* A random stone that the chain can go on from far enough. */
static Stone draw_stone(const Multigraph *left, int32_t pips, int32_t need, Random *random) {
    for (;;) {
        Stone stone = {pips != NO_PIPS ? pips : random_below(random, PIPS), 0};
        stone.far = random_below(random, PIPS);
        if (multigraph_copies(left, stone) > 0 && stone_leads_on(left, stone, need))
            return stone;
    }
}

static void print_chain(Puzzle *puzzle, const Puzzle *pattern, const IntList *path,
                        Random *random) {
    Multigraph left = stones_to_draw(pattern, path->count / 2);
    stones_clear(puzzle);
    for (int32_t i = 0, pips = NO_PIPS; i < path->count; i += 2) {
        const Stone stone = draw_stone(&left, pips, (path->count - i) / 2, random);
        multigraph_add(&left, stone, -1);
        puzzle->amounts[stone_sort(stone)]++;
        puzzle->board.at[path->at[i]] = (char)('0' + stone.near);
        puzzle->board.at[path->at[i + 1]] = (char)('0' + stone.far);
        pips = stone.far;
    }
    puzzle->goal = goal_exactly(path->count / 2);
}

static bool yields_to(Puzzle *puzzle, Skill skill, Control *control) {
    puzzle_clear_position(puzzle);
    if (!has_board_model(puzzle))
        return false;
    Reasoner *reasoner = reasoner_new(puzzle, control);
    const bool solved = reasoner_start(reasoner) && reasoner_exhaust(reasoner, skill);
    reasoner_free(reasoner);
    return solved;
}

/* Rubs out what it can of the printed cells, which it shuffles and shortens. */
static void remove_pips(Puzzle *puzzle, IntList *printed, const LevelPlan *level, Random *random,
                        Control *control) {
    const int32_t floor = 2 * puzzle->goal.pieces;
    int32_t removed = 0;
    random_shuffle(random, printed->at, printed->count);
    for (int32_t i = printed->count - 1;
         i >= 0 && removed < level->most_removed &&
         100 * printed->count > level->fewest_printed * floor && !control_stopped(control);
         i--) {
        char *symbol = &puzzle->board.at[printed->at[i]];
        const char pips = *symbol;
        *symbol = SYMBOL_EMPTY;
        if (yields_to(puzzle, level->skill, control)) {
            printed->at[i] = printed->at[--printed->count];
            removed++;
        } else {
            *symbol = pips;
        }
    }
}

typedef struct {
    int32_t steps;
    int32_t by_level[DIFFICULTY_EXPERT + 1];
    int32_t suppositions;
    bool varied; /* it takes more than easy rules and reasoning about the ends */
} StepTally;

static bool tally_step(void *context, Step *step) {
    StepTally *tally = context;
    const bool supposes = step->chain.count > 0;
    const bool fair = step->kind != STEP_GUESS && step->chain.count <= LONGEST_EXPERT_CHAIN &&
                      (tally->steps >= OPENING_STEPS || !supposes) &&
                      (tally->steps > 0 || step->difficulty == DIFFICULTY_EASY);
    tally->steps++;
    tally->by_level[step->difficulty]++;
    tally->suppositions += supposes;
    tally->varied |= step->difficulty > DIFFICULTY_EASY && strstr(step->rule, "end") == NULL;
    step_free(step);
    return fair;
}

static bool plays_well(const Puzzle *puzzle, Difficulty wanted, Control *control) {
    StepTally tally = {0};
    return explain_puzzle(puzzle, control, tally_step, &tally).difficulty == wanted &&
           tally.by_level[wanted] >= LEVELS[wanted].fewest_own_steps &&
           (tally.varied || wanted == DIFFICULTY_EASY ||
            puzzle->goal.pieces < FEWEST_STONES_TO_VARY) &&
           16 * tally.suppositions <=
               LEVELS[wanted].most_suppositions * larger(16, puzzle->goal.pieces);
}

static bool minimise_clues(Puzzle *puzzle, IntList *printed, Difficulty wanted, Random *random,
                           Control *control) {
    const Difficulty first = wanted == DIFFICULTY_EASY ? wanted : DIFFICULTY_MEDIUM;
    if (!yields_to(puzzle, LEVELS[first].skill, control))
        return false;
    LevelPlan level = LEVELS[first];
    level.fewest_printed = LEVELS[wanted].fewest_printed;
    remove_pips(puzzle, printed, &level, random, control);
    if (wanted != first)
        remove_pips(puzzle, printed, &LEVELS[wanted], random, control);
    puzzle_clear_position(puzzle);
    return 100 * printed->count <= LEVELS[wanted].most_printed * 2 * puzzle->goal.pieces &&
           plays_well(puzzle, wanted, control);
}

static bool attempt(Puzzle *puzzle, const Puzzle *pattern, Difficulty wanted, Random *random,
                    Control *control) {
    *puzzle = puzzle_copy(pattern);

    IntList path = lay_floor(puzzle, random, control);
    print_chain(puzzle, pattern, &path, random);
    const bool made = path.count > 0 && minimise_clues(puzzle, &path, wanted, random, control);
    LIST_FREE(&path);
    puzzle->goal = (Goal){.kind = GOAL_MOST};
    puzzle->difficulty = wanted;
    if (!made)
        puzzle_free(puzzle);
    return made;
}

static bool is_possible(const Puzzle *pattern, Error *error) {
    if (grid_area(&pattern->board) > MOST_CELLS)
        return FAIL(error, "the limit for new dominoes with walls is %d cells, such as 16x16",
                    MOST_CELLS);
    if (pattern->goal.kind != GOAL_MOST)
        return FAIL(error, "new dominoes with walls fill their board, so the goal must be 'most'");
    return walls_can_be_laid(pattern, error);
}

bool make_board(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error) {
    const Puzzle *pattern = recipe->pattern;
    if (!is_possible(pattern, error))
        return false;
    Random random =
        random_seeded(recipe->seed, (uint64_t)recipe->number * LENGTH(LEVELS) + recipe->difficulty);
    const bool asked = recipe->difficulty != DIFFICULTY_UNKNOWN;
    for (int32_t tried = 0; tried < MOST_ATTEMPTS && !control_stopped(control); tried++) {
        const Difficulty usual = tried < MOST_ATTEMPTS / 2 ? DIFFICULTY_MEDIUM : DIFFICULTY_EASY;
        if (attempt(puzzle, pattern, asked ? recipe->difficulty : usual, &random, control))
            return true;
        control_report(control, -1, "%d chains tried", tried + 1);
    }
    return FAIL(
        error,
        "found no %s puzzle of dominoes with walls on a %dx%d board; try another size or density",
        asked ? difficulty_name(recipe->difficulty) : "unique", pattern->board.width,
        pattern->board.height);
}
