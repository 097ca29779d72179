/* Making a puzzle unique: choose a solution that the clues allowed can single out, and cover its
 * rivals. Where there is none, a wall may go between a solution and its twin. */
#include "solve/design.h"

#include "core/numbers.h"
#include "solve/budget.h"
#include "solve/design/clue_cover.h"
#include "solve/design/fill.h"

/* Small boards can afford to cover several solutions, and keep the one with the fewest clues. */
enum { COVER_CELLS = 500, MOST_COVERS = 4, MOST_TWINS = 24, MOST_WALL_TRIALS = 400 };
/* A given piece spoils more than any number does. */
enum { GIVEN_COST = 4 };
enum { FILL_TICKS = 3000 * TICKS_PER_MILLISECOND, FILL_TICKS_BEFORE_A_WALL = 1 };

typedef struct {
    CoverTask task;
    const UniqueOptions *options;
    Grid best;          /* the cheapest unique board so far */
    SiteList ambiguous; /* where the latest solution to fail differs from its twin */
} UniqueSearch;

bool additions_apply(const Puzzle *puzzle, Additions additions) {
    static const uint32_t ROLES[] = {
        [ADD_NUMBERS] = AS_CLUE, [ADD_WALLS] = AS_WALL, [ADD_GIVENS] = AS_PIECE};
    return puzzle->kind->true_clue != NULL && board_symbol_for(puzzle, ROLES[additions]) != 0;
}

static int32_t cost_of(const Grid *board, const Puzzle *original) {
    int32_t cost = 0;
    for (int32_t index = 0; index < grid_area(board); index++)
        if (board->at[index] != original->board.at[index])
            cost += symbol_acts(original->kind, board->at[index], AS_CLUE) ? 1 : GIVEN_COST;
    return cost;
}

/* With givens, a twin has all of the solution's pieces and more, so turning to it ends somewhere.
 */
static Outcome cover(UniqueSearch *search, const Grid *solution) {
    const Puzzle *puzzle = search->task.puzzle;
    Grid result = {0};
    Outcome outcome = cover_rivals(&search->task, solution, &result);
    if (outcome == OUTCOME_SOLVED &&
        (search->best.at == NULL || cost_of(&result, puzzle) < cost_of(&search->best, puzzle))) {
        grid_assign(&search->best, &result);
    } else if (outcome == OUTCOME_UNSOLVABLE && search->task.givens &&
               solution_value(puzzle, &result) > solution_value(puzzle, solution)) {
        outcome = cover(search, &result);
    } else if (outcome == OUTCOME_UNSOLVABLE) {
        search->ambiguous.count = 0;
        for (int32_t cell = 0; cell < grid_area(solution); cell++)
            if (solution->at[cell] != result.at[cell] && !puzzle_cell_is_fixed(puzzle, cell))
                LIST_PUSH(&search->ambiguous, cell);
    }
    grid_free(&result);
    return outcome;
}

static UniqueOutcome cover_random_solutions(UniqueSearch *search, int32_t twins) {
    const CoverTask *task = &search->task;
    Oracle *oracle = oracle_new(task->puzzle, false, task->control);
    int32_t covers = clamp(COVER_CELLS / grid_area(&task->puzzle->board), 1, MOST_COVERS);
    Outcome picked = OUTCOME_SOLVED;
    while (covers > 0 && twins > 0 && picked == OUTCOME_SOLVED) {
        Grid solution = {0};
        picked = oracle_pick(oracle, task->random, &solution);
        if (picked == OUTCOME_SOLVED && cover(search, &solution) == OUTCOME_SOLVED)
            covers--;
        else
            twins--;
        grid_free(&solution);
    }
    oracle_free(oracle);
    if (picked == OUTCOME_UNSOLVABLE)
        return UNIQUE_UNSOLVABLE;
    return search->best.at != NULL ? UNIQUE_MADE : UNIQUE_NOT_FOUND;
}

/* Few solutions are singled out by the numbers on their walls, so one is searched for. */
static UniqueOutcome cover_a_filling(UniqueSearch *search, int64_t ticks) {
    const CoverTask *task = &search->task;
    Puzzle layout = puzzle_copy(task->puzzle);
    grid_replace(&layout.board, SYMBOL_WALL, SYMBOL_OPEN_CLUE);
    puzzle_clear_position(&layout);
    const FillOptions options = {.range.skill.patterns = ALL_PATTERNS,
                                 .random = random_seeded(random_next(task->random), 0),
                                 .ticks = ticks};
    Puzzle filled = {0};
    Grid solution = {0};
    const FillOutcome outcome = fill_layout(&layout, options, task->control, &filled);
    if (outcome == FILL_FOUND && judge_puzzle(&filled, task->control, &solution) == VERDICT_UNIQUE)
        cover(search, &solution);
    grid_free(&solution);
    puzzle_free(&filled);
    puzzle_free(&layout);
    if (search->best.at != NULL)
        return UNIQUE_MADE;
    return outcome == FILL_NO_UNIQUE ? UNIQUE_IMPOSSIBLE : UNIQUE_NOT_FOUND;
}

static UniqueOutcome add_clues(UniqueSearch *search, const Puzzle *puzzle) {
    const UniqueOptions *options = search->options;
    const bool hasty = options->additions == ADD_WALLS;
    const bool fills =
        board_symbol_for(puzzle, AS_OPEN_CLUE) != 0 && board_symbol_for(puzzle, AS_WALL) != 0;
    int32_t *orbits = clue_orbits(puzzle, options->symmetry);
    search->task.puzzle = puzzle;
    search->task.orbits = orbits;
    const char blank = kind_blank_clue(puzzle->kind, board_symbol_for(puzzle, AS_CLUE));
    const bool has_choice = search->task.givens || board_holds(puzzle, AS_OPEN_CLUE) ||
                            grid_count(&puzzle->board, blank) > 0;
    UniqueOutcome outcome = UNIQUE_IMPOSSIBLE;
    if (options->wanted == NULL || hasty)
        outcome = cover_random_solutions(search, !has_choice      ? 1
                                                 : fills || hasty ? MOST_COVERS
                                                                  : MOST_TWINS);
    else if (cover(search, options->wanted) == OUTCOME_SOLVED)
        outcome = UNIQUE_MADE;
    if (outcome == UNIQUE_NOT_FOUND && !has_choice)
        outcome = UNIQUE_IMPOSSIBLE;
    if (outcome == UNIQUE_NOT_FOUND && fills)
        outcome = cover_a_filling(search, hasty ? FILL_TICKS_BEFORE_A_WALL : FILL_TICKS);
    free(orbits);
    return control_stopped(search->task.control) ? UNIQUE_STOPPED : outcome;
}

/* False, with nothing changed, if one of the cells is taken. */
static bool put_walls(Puzzle *puzzle, const SymmetryMode *symmetry, int32_t cell, char symbol) {
    const Grid *board = &puzzle->board;
    const char other = symbol == SYMBOL_WALL ? SYMBOL_EMPTY : SYMBOL_WALL;
    for (int32_t i = 0; i < symmetry->group.count; i++)
        if (board->at[transform_cell(symmetry->group.at[i], board, cell)] != other)
            return false;
    board->at[cell] = symbol;
    mirror_to_images(puzzle, symmetry, cell);
    puzzle_clear_position(puzzle);
    return true;
}

/* Takes back each of the new walls that later ones made needless. */
static void take_back_walls(const UniqueSearch *search, Puzzle *puzzle, const IntList *walls) {
    const SymmetryMode *symmetry = search->options->symmetry;
    for (int32_t i = 0; i < walls->count; i++) {
        Grid solution = {0};
        if (put_walls(puzzle, symmetry, walls->at[i], SYMBOL_EMPTY) &&
            judge_puzzle(puzzle, search->task.control, &solution) != VERDICT_UNIQUE)
            put_walls(puzzle, symmetry, walls->at[i], SYMBOL_WALL);
        grid_free(&solution);
    }
}

/* A wall that leaves no solution is taken back, and another cell tried. */
static UniqueOutcome add_walls(UniqueSearch *search, Puzzle *walled) {
    const SymmetryMode *symmetry = search->options->symmetry;
    IntList walls = {0};
    UniqueOutcome outcome = add_clues(search, walled);
    for (int32_t trial = 0; trial < MOST_WALL_TRIALS && search->ambiguous.count > 0 &&
                            (outcome == UNIQUE_NOT_FOUND || outcome == UNIQUE_IMPOSSIBLE);
         trial++) {
        const int32_t cell =
            search->ambiguous.at[random_below(search->task.random, search->ambiguous.count)];
        if (!put_walls(walled, symmetry, cell, SYMBOL_WALL))
            continue;
        outcome = add_clues(search, walled);
        if (outcome == UNIQUE_UNSOLVABLE)
            put_walls(walled, symmetry, cell, SYMBOL_EMPTY);
        else
            LIST_PUSH(&walls, cell);
        outcome = outcome == UNIQUE_UNSOLVABLE ? UNIQUE_NOT_FOUND : outcome;
    }
    if (outcome == UNIQUE_MADE) {
        grid_assign(&walled->board, &search->best);
        take_back_walls(search, walled, &walls);
        grid_assign(&search->best, &walled->board);
    }
    LIST_FREE(&walls);
    return outcome == UNIQUE_IMPOSSIBLE ? UNIQUE_NOT_FOUND : outcome;
}

UniqueOutcome make_unique(Puzzle *puzzle, const UniqueOptions *options, Control *control) {
    Random random = random_seeded(options->seed, 0);
    UniqueSearch search = {
        .task = {.givens = options->additions == ADD_GIVENS, .random = &random, .control = control},
        .options = options};
    Puzzle walled = puzzle_copy(puzzle);
    const UniqueOutcome outcome =
        options->additions == ADD_WALLS ? add_walls(&search, &walled) : add_clues(&search, puzzle);
    if (outcome == UNIQUE_MADE) {
        grid_assign(&puzzle->board, &search.best);
        puzzle_clear_position(puzzle);
    }
    grid_free(&search.best);
    LIST_FREE(&search.ambiguous);
    puzzle_free(&walled);
    return outcome;
}
