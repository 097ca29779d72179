#include "solve/design/minimal_subset.h"

#include "core/numbers.h"

/* Leaves the board as it was, unless the outcome is OUTCOME_UNSOLVABLE. */
static Outcome try_without(Oracle *oracle, Grid *board, const ClueRemoval *removal, IntList batch) {
    Grid trial = grid_copy(board);
    for (int32_t i = 0; i < batch.count; i++)
        copy_orbit(removal->orbits, batch.at[i], removal->floor, &trial);
    const Outcome outcome = grid_equal(&trial, board)
                                ? OUTCOME_UNSOLVABLE
                                : oracle_find(oracle, (OracleQuery){.board = &trial}, NULL);
    if (outcome == OUTCOME_UNSOLVABLE)
        grid_assign(board, &trial);
    grid_free(&trial);
    return outcome;
}

/* The batches grow while they succeed, so a few needed clues among many cost few questions. */
bool minimise_clues(Oracle *oracle, Grid *board, const ClueRemoval *removal, Control *control) {
    const IntList *candidates = removal->candidates;
    int32_t size = 1;
    int32_t streak = 0;
    for (int32_t next = 0; next < candidates->count;) {
        control_report(control, (double)next / candidates->count, "trying without each clue");
        const IntList batch = {candidates->at + next, smaller(size, candidates->count - next), 0};
        const Outcome outcome = try_without(oracle, board, removal, batch);
        if (outcome == OUTCOME_STOPPED)
            return false;
        const bool spare = outcome == OUTCOME_UNSOLVABLE;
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

bool find_spare_clues(const Puzzle *puzzle, const Grid *solution, const SymmetryMode *symmetry,
                      Control *control, IntList *clues) {
    IntList all = {0};
    list_clues(puzzle, &all);
    /* In reading order, the top of the board would lose its clues and the bottom keep all. */
    Random random = random_seeded(0, 0);
    random_shuffle(&random, all.at, all.count);
    put_givens_first(puzzle, &all);
    Oracle *oracle = oracle_new(puzzle, true, control);
    oracle_exclude(oracle, solution);
    Grid board = grid_copy(&puzzle->board);
    Grid floor = board_without_clues(puzzle);
    int32_t *orbits = clue_orbits(puzzle, symmetry);
    const bool finished =
        minimise_clues(oracle, &board, &(ClueRemoval){&all, &floor, orbits}, control);
    for (int32_t index = 0; index < grid_area(&board); index++)
        if (board.at[index] != puzzle->board.at[index])
            LIST_PUSH(clues, index);
    free(orbits);
    grid_free(&floor);
    grid_free(&board);
    oracle_free(oracle);
    LIST_FREE(&all);
    return finished;
}
