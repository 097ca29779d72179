/* Making a puzzle unique: choose a solution, add the clue that tells it from the most of its
 * rivals until none is left, and take back the clues that later ones made needless. */
#include "solve/design.h"

#include "core/numbers.h"
#include "solve/design/minimal_subset.h"

/* Small boards can afford to look at more rivals for each clue, and to try several solutions. */
enum { RIVAL_CELLS = 4000, MOST_RIVALS = 32, ATTEMPT_CELLS = 500, MOST_ATTEMPTS = 4 };
/* A given piece spoils more than any number does. */
enum { GIVEN_COST = 4 };

typedef struct {
    Puzzle puzzle; /* its grids are lent */
    Random *random;
    Control *control;
} UniquenessTask;

/* At pinning one solution. */
typedef struct {
    Control *control;
    Puzzle puzzle;  /* with the clues so far */
    Puzzle fullest; /* with every clue that is true of the solution */
    IntList open;   /* where the two differed at first, shuffled */
    IntList added;
    int32_t *refuted; /* by index into the board: how many of the rivals that clue rules out */
    int32_t rivals_left;
    Grid twin; /* a rival that no clue rules out, if one was met */
} ClueCover;

static void write_true_clues(ClueCover *cover, const Grid *solution, Random *random) {
    Puzzle solved = cover->puzzle;
    solved.position = *solution;
    for (int32_t index = 0; index < grid_area(&solved.board); index++) {
        const char clue = solved.kind->true_clue(&solved, index);
        if (clue != 0 && !holds_clue(&solved, index)) {
            cover->fullest.board.at[index] = clue;
            LIST_PUSH(&cover->open, index);
        }
    }
    puzzle_clear_position(&cover->fullest);
    random_shuffle(random, cover->open.at, cover->open.count);
}

static bool weigh_rival(void *context, const Grid *rival) {
    ClueCover *cover = context;
    Puzzle solved = cover->puzzle;
    solved.position = *rival;
    bool told_apart = false;
    for (int32_t i = 0; i < cover->open.count; i++) {
        const int32_t index = cover->open.at[i];
        if (solved.kind->true_clue(&solved, index) != cover->fullest.board.at[index]) {
            cover->refuted[index]++;
            told_apart = true;
        }
    }
    if (!told_apart)
        cover->twin = grid_copy(rival);
    return told_apart && --cover->rivals_left > 0;
}

/* False if there was no rival. */
static bool add_best_clue(ClueCover *cover) {
    int32_t best = NO_CELL;
    int32_t best_merit = 0;
    for (int32_t i = 0; i < cover->open.count; i++) {
        const int32_t index = cover->open.at[i];
        const bool is_number =
            symbol_acts(cover->fullest.kind, cover->fullest.board.at[index], AS_CLUE);
        const int32_t merit = cover->refuted[index] * (is_number ? MOST_RIVALS + 1 : 1);
        cover->refuted[index] = 0;
        if (merit > best_merit) {
            best = index;
            best_merit = merit;
        }
    }
    if (best == NO_CELL)
        return false;
    cover->puzzle.board.at[best] = cover->fullest.board.at[best];
    LIST_PUSH(&cover->added, best);
    return true;
}

/* False if stopped, or if it met a twin. */
static bool rule_out_rivals(ClueCover *cover, Oracle *oracle) {
    const OracleQuery query = {.board = &cover->puzzle.board};
    do {
        control_report(cover->control, -1, "%d added so far", cover->added.count);
        cover->rivals_left = clamp(RIVAL_CELLS / grid_area(query.board), 1, MOST_RIVALS);
        if (oracle_list(oracle, query, weigh_rival, cover) == COUNT_STOPPED ||
            cover->twin.at != NULL)
            return false;
    } while (add_best_clue(cover));
    return true;
}

/* Sets `result` on success. Otherwise it was stopped, or it sets `twin`. */
static bool pin_solution(const UniquenessTask *task, const Grid *solution, Grid *result,
                         Grid *twin) {
    ClueCover cover = {.control = task->control,
                       .puzzle = puzzle_copy(&task->puzzle),
                       .fullest = puzzle_copy(&task->puzzle),
                       .refuted = NEW(int32_t, grid_area(&task->puzzle.board))};
    write_true_clues(&cover, solution, task->random);
    Oracle *oracle = oracle_new(&cover.fullest, true, cover.control);
    oracle_exclude(oracle, solution);
    IntList removed = {0};
    bool pinned = rule_out_rivals(&cover, oracle);
    put_givens_first(&cover.puzzle, &cover.added);
    pinned = pinned && minimise_clues(oracle, &cover.puzzle, &cover.added, cover.control, &removed);
    if (pinned)
        *result = grid_copy(&cover.puzzle.board);
    *twin = cover.twin;
    oracle_free(oracle);
    LIST_FREE(&removed);
    LIST_FREE(&cover.open);
    LIST_FREE(&cover.added);
    free(cover.refuted);
    puzzle_free(&cover.fullest);
    puzzle_free(&cover.puzzle);
    return pinned;
}

/* A twin has all of the solution's pieces and more, so turning to it ends at a fullest one. */
static Outcome pin_solution_or_twin(const UniquenessTask *task, const Grid *solution,
                                    Grid *result) {
    Grid wanted = grid_copy(solution);
    bool pinned = false;
    while (wanted.at != NULL) {
        Grid twin = {0};
        pinned = pin_solution(task, &wanted, result, &twin);
        grid_free(&wanted);
        wanted = twin;
    }
    return pinned ? OUTCOME_SOLVED : OUTCOME_STOPPED;
}

/* True clues keep a best solution best, so the optimum stays what it is. */
static Outcome pin_some_solution(const UniquenessTask *task, Oracle *oracle, Grid *result) {
    Grid solution = {0};
    Outcome outcome = oracle_pick(oracle, task->random, &solution);
    if (outcome == OUTCOME_SOLVED) {
        UniquenessTask eased = *task;
        eased.puzzle.goal = cheapest_goal(&task->puzzle, &solution);
        outcome = pin_solution_or_twin(&eased, &solution, result);
    }
    grid_free(&solution);
    return outcome;
}

static int32_t cost_of(const Grid *board, const Puzzle *original) {
    int32_t cost = 0;
    for (int32_t index = 0; index < grid_area(board); index++)
        if (board->at[index] != original->board.at[index])
            cost += symbol_acts(original->kind, board->at[index], AS_CLUE) ? 1 : GIVEN_COST;
    return cost;
}

static Outcome pin_cheapest_solution(const UniquenessTask *task, Grid *best) {
    const Grid *original = &task->puzzle.board;
    Oracle *oracle = oracle_new(&task->puzzle, false, task->control);
    Outcome outcome = pin_some_solution(task, oracle, best);
    const int32_t attempts = smaller(ATTEMPT_CELLS / grid_area(original), MOST_ATTEMPTS);
    for (int32_t i = 1; i < attempts && outcome == OUTCOME_SOLVED; i++) {
        Grid board = {0};
        outcome = pin_some_solution(task, oracle, &board);
        const bool better = outcome == OUTCOME_SOLVED &&
                            cost_of(&board, &task->puzzle) < cost_of(best, &task->puzzle);
        grid_free(better ? best : &board);
        if (better)
            *best = board;
    }
    oracle_free(oracle);
    return outcome;
}

Outcome make_unique(Puzzle *puzzle, const Grid *wanted, uint64_t seed, Control *control) {
    Random random = random_seeded(seed, 0);
    const UniquenessTask task = {.control = control, .random = &random, .puzzle = *puzzle};
    Grid board = {0};
    const Outcome outcome = wanted != NULL ? pin_solution_or_twin(&task, wanted, &board)
                                           : pin_cheapest_solution(&task, &board);
    grid_free(outcome == OUTCOME_SOLVED ? &puzzle->board : &board);
    if (outcome == OUTCOME_SOLVED) {
        puzzle->board = board;
        puzzle_clear_position(puzzle);
    }
    return outcome;
}
