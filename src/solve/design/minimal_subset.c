/* Deletion-based minimal unsatisfiable subsets of clues. Fewer clues never allow fewer solutions,
 * so a clue that is needed once stays needed, and one pass leaves a minimal set. */
#include "solve/design/minimal_subset.h"

#include "core/numbers.h"
#include "solve/design.h"

void remove_clues(Puzzle *puzzle, const IntList *clues) {
    for (int32_t i = 0; i < clues->count; i++) {
        char *symbol = &puzzle->board.at[clues->at[i]];
        *symbol = kind_blank_clue(puzzle->kind, *symbol);
    }
    puzzle_clear_position(puzzle);
}

void keep_only_clues(Puzzle *puzzle, const IntList *clues) {
    Grid before = grid_copy(&puzzle->board);
    for (int32_t index = 0; index < grid_area(&before); index++)
        puzzle->board.at[index] = kind_blank_clue(puzzle->kind, before.at[index]);
    for (int32_t i = 0; i < clues->count; i++)
        puzzle->board.at[clues->at[i]] = before.at[clues->at[i]];
    puzzle_clear_position(puzzle);
    grid_free(&before);
}

/* Leaves the puzzle as it was, unless the outcome is OUTCOME_UNSOLVABLE. */
static Outcome try_without(Oracle *oracle, Puzzle *puzzle, const IntList *clues) {
    Puzzle trial = puzzle_copy(puzzle);
    remove_clues(&trial, clues);
    const Outcome outcome = oracle_find(oracle, (OracleQuery){.board = &trial.board}, NULL);
    if (outcome == OUTCOME_UNSOLVABLE)
        remove_clues(puzzle, clues);
    puzzle_free(&trial);
    return outcome;
}

/* The batches grow while they succeed, so a few needed clues among many cost few questions. */
bool minimise_clues(Oracle *oracle, Puzzle *puzzle, const IntList *candidates, Control *control,
                    IntList *removed) {
    int32_t size = 1;
    int32_t streak = 0;
    for (int32_t next = 0; next < candidates->count;) {
        control_report(control, (double)next / candidates->count, "trying without each clue");
        const IntList batch = {candidates->at + next, smaller(size, candidates->count - next), 0};
        const Outcome outcome = try_without(oracle, puzzle, &batch);
        if (outcome == OUTCOME_STOPPED)
            return false;
        const bool spare = outcome == OUTCOME_UNSOLVABLE;
        for (int32_t i = 0; spare && i < batch.count; i++)
            LIST_PUSH(removed, batch.at[i]);
        next += spare || batch.count == 1 ? batch.count : 0;
        streak = spare ? streak + batch.count : 0;
        size = larger(1, (spare ? larger(streak, size) : batch.count) / 2);
    }
    return true;
}

void put_givens_first(const Puzzle *puzzle, IntList *clues) {
    int32_t givens = 0;
    for (int32_t i = 0; i < clues->count; i++) {
        const int32_t index = clues->at[i];
        if (!symbol_acts(puzzle->kind, puzzle->board.at[index], AS_CLUE)) {
            clues->at[i] = clues->at[givens];
            clues->at[givens++] = index;
        }
    }
}

/* Thins all of the puzzle's clues. `excluded` may be NULL. */
static bool minimise_all_clues(Puzzle *puzzle, const Grid *excluded, Control *control,
                               IntList *removed) {
    Oracle *oracle = oracle_new(puzzle, true, control);
    IntList clues = {0};
    list_clues(puzzle, &clues);
    if (excluded != NULL) {
        /* In reading order, the top of the board would lose its clues and the bottom keep all. */
        Random random = random_seeded(0, 0);
        random_shuffle(&random, clues.at, clues.count);
        put_givens_first(puzzle, &clues);
        oracle_exclude(oracle, excluded);
    }
    const bool finished = minimise_clues(oracle, puzzle, &clues, control, removed);
    LIST_FREE(&clues);
    oracle_free(oracle);
    return finished;
}

bool find_contradiction(const Puzzle *puzzle, Control *control, IntList *clues) {
    Puzzle reduced = puzzle_copy(puzzle);
    if (goal_optimises(reduced.goal))
        reduced.goal = (Goal){.kind = GOAL_ANY};
    IntList removed = {0};
    const bool finished = minimise_all_clues(&reduced, NULL, control, &removed);
    if (finished)
        list_clues(&reduced, clues);
    LIST_FREE(&removed);
    puzzle_free(&reduced);
    return finished;
}

bool find_spare_clues(const Puzzle *puzzle, const Grid *solution, Control *control,
                      IntList *clues) {
    Puzzle reduced = puzzle_copy(puzzle);
    const bool finished = minimise_all_clues(&reduced, solution, control, clues);
    int_list_sort_unique(clues);
    puzzle_free(&reduced);
    return finished;
}
