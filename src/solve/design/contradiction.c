/* The smallest unsatisfiable subset of the clues, by implicit hitting sets. A correction set is one
 * whose removal leaves a solution, so every contradiction has a clue in each. The cheapest set that
 * hits all those known is tried: either it is a contradiction, and none is cheaper, or it grows
 * into a new correction set. A subset found by deletion sets the bar, and stands if the search
 * runs out of rounds. */
#include "solve/design.h"

#include "core/numbers.h"
#include "solve/design/minimal_subset.h"
#include "solve/hitting_set.h"

enum { LARGEST_SOUGHT = 6, MOST_ROUNDS = 48, CLUES_TO_TRY = 6000 };
enum { TICKS_TO_HIT = 25 * TICKS_PER_MILLISECOND };

typedef struct {
    const Puzzle *puzzle;
    Oracle *oracle;
    Grid bare;
    int32_t near;
    IntList clues; /* the nearest to `near` first */
} CoreSearch;

/* Fewer clues, then a smaller diameter, then nearer. No set costs less than a part of it. */
static int64_t cost_of(const void *context, const IntList *set) {
    const CoreSearch *search = context;
    const int32_t *clues = set->at;
    const Grid *board = &search->bare;
    int32_t diameter = 0;
    int32_t remoteness = 0;
    for (int32_t i = 0; i < set->count; i++) {
        remoteness = larger(remoteness, taxicab_distance(board->width, clues[i], search->near));
        for (int32_t j = 0; j < i; j++)
            diameter = larger(diameter, taxicab_distance(board->width, clues[i], clues[j]));
    }
    const int64_t span = board->width + board->height;
    return (set->count * span + diameter) * span + remoteness;
}

/* Adds the clues to the board, if that leaves it a solution. */
static Outcome try_with(const CoreSearch *search, Grid *board, IntList clues) {
    Grid trial = grid_copy(board);
    for (int32_t i = 0; i < clues.count; i++)
        trial.at[clues.at[i]] = search->puzzle->board.at[clues.at[i]];
    const Outcome outcome = oracle_find(search->oracle, (OracleQuery){.board = &trial}, NULL);
    if (outcome == OUTCOME_SOLVED)
        grid_assign(board, &trial);
    grid_free(&trial);
    return outcome;
}

/* Adds those of the clues that leave the board a solution, and appends the others. */
static void grow(const CoreSearch *search, Grid *board, IntList clues, IntList *correction) {
    if (try_with(search, board, clues) != OUTCOME_UNSOLVABLE)
        return;
    const int32_t half = clues.count / 2;
    if (half == 0) {
        LIST_PUSH(correction, clues.at[0]);
        return;
    }
    grow(search, board, (IntList){clues.at, half, 0}, correction);
    grow(search, board, (IntList){clues.at + half, clues.count - half, 0}, correction);
}

/* Improves on the core, which is not empty. */
static void find_cheapest_core(const CoreSearch *search, Control *control, IntList *core) {
    SetList corrections = {0};
    IntList cheapest = {0};
    const HittingTask task = {.sets = &corrections,
                              .universe = grid_area(&search->bare),
                              .most_members = smaller(LARGEST_SOUGHT, core->count),
                              .cost = cost_of,
                              .context = search,
                              .bar = cost_of(search, core)};
    Outcome outcome = OUTCOME_SOLVED;
    for (int32_t left = smaller(MOST_ROUNDS, CLUES_TO_TRY / search->clues.count);
         left > 0 && outcome == OUTCOME_SOLVED; left--) {
        if (!find_hitting_set(&task, budget_of(control, TICKS_TO_HIT), &cheapest))
            break;
        Grid board = grid_copy(&search->bare);
        IntList correction = {0};
        outcome = try_with(search, &board, cheapest);
        if (outcome == OUTCOME_SOLVED)
            grow(search, &board, search->clues, &correction);
        LIST_PUSH(&corrections, correction);
        grid_free(&board);
    }
    if (outcome == OUTCOME_UNSOLVABLE)
        SWAP(*core, cheapest);
    set_list_free(&corrections);
    LIST_FREE(&cheapest);
}

static void list_nearest_first(CoreSearch *search) {
    const int32_t area = grid_area(&search->bare);
    IntList *clues = &search->clues;
    list_clues(search->puzzle, clues);
    /* A key has the distance in its high bits. Only a board of dominoes could overflow it. */
    for (int32_t i = 0; i < clues->count; i++)
        clues->at[i] +=
            area * smaller(taxicab_distance(search->bare.width, clues->at[i], search->near),
                           INT32_MAX / area - 1);
    int_list_sort_unique(clues);
    for (int32_t i = 0; i < clues->count; i++)
        clues->at[i] %= area;
}

static bool find_minimal_core(const CoreSearch *search, Control *control, IntList *core) {
    IntList farthest_first = {0};
    for (int32_t i = search->clues.count - 1; i >= 0; i--)
        LIST_PUSH(&farthest_first, search->clues.at[i]);
    Puzzle reduced = puzzle_copy(search->puzzle);
    const ClueRemoval removal = {.candidates = &farthest_first, .floor = &search->bare};
    const bool finished = minimise_clues(search->oracle, &reduced.board, &removal, control);
    if (finished)
        list_clues(&reduced, core);
    puzzle_free(&reduced);
    LIST_FREE(&farthest_first);
    return finished;
}

bool find_contradiction(const Puzzle *puzzle, int32_t near, Control *control, IntList *clues) {
    Puzzle loose = *puzzle;
    if (goal_optimises(loose.goal))
        loose.goal = (Goal){.kind = GOAL_ANY};
    CoreSearch search = {.puzzle = &loose,
                         .oracle = oracle_new(&loose, true, control),
                         .bare = board_without_clues(puzzle),
                         .near = near};
    list_nearest_first(&search);
    const bool finished = find_minimal_core(&search, control, clues);
    if (finished && clues->count > 1)
        find_cheapest_core(&search, control, clues);
    int_list_sort_unique(clues);
    LIST_FREE(&search.clues);
    grid_free(&search.bare);
    oracle_free(search.oracle);
    return finished;
}
