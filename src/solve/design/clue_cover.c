#include "solve/design/clue_cover.h"

#include "core/numbers.h"
#include "solve/design/minimal_subset.h"

/* Small boards can afford to look at more rivals for each clue. */
enum { RIVAL_CELLS = 4000, MOST_RIVALS = 32 };

typedef struct {
    const CoverTask *task;
    Puzzle puzzle;  /* with the clues so far */
    Puzzle fullest; /* with every clue that is true of the solution */
    IntList open;   /* where the two differed at first, shuffled */
    IntList added;
    int32_t *refuted; /* by index into the board: how many of the rivals that clue rules out */
    int32_t rivals_left;
    Grid twin;
} ClueCover;

static void write_true_clues(ClueCover *cover, const Grid *solution) {
    Puzzle solved = puzzle_with(cover->task->puzzle, solution);
    for (int32_t index = 0; index < grid_area(&solved.board); index++) {
        const char clue = solved.kind->true_clue(&solved, index);
        if (clue == 0 || holds_clue(&solved, index) ||
            !(cover->task->givens || symbol_acts(solved.kind, clue, AS_CLUE)))
            continue;
        cover->fullest.board.at[index] = clue;
        if (solved.board.at[index] == SYMBOL_OPEN_CLUE)
            cover->puzzle.board.at[index] = clue;
        else
            LIST_PUSH(&cover->open, index);
    }
    puzzle_clear_position(&cover->fullest);
    random_shuffle(cover->task->random, cover->open.at, cover->open.count);
}

static bool weigh_rival(void *context, const Grid *rival) {
    ClueCover *cover = context;
    Puzzle solved = puzzle_with(&cover->puzzle, rival);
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

/* Any number is better than any given, and any whole orbit better than a part of one. */
static int32_t merit_of(const ClueCover *cover, int32_t index) {
    const Puzzle *fullest = &cover->fullest;
    const int32_t *orbits = cover->task->orbits;
    bool whole = true;
    for (int32_t image = orbits[index]; image != index; image = orbits[image])
        whole = whole && holds_clue(fullest, image);
    const int32_t rank = 2 * symbol_acts(fullest->kind, fullest->board.at[index], AS_CLUE) + whole;
    return cover->refuted[index] > 0 ? rank * MOST_RIVALS + cover->refuted[index] : 0;
}

/* False if there was no rival. */
static bool add_best_orbit(ClueCover *cover) {
    int32_t best = NO_CELL;
    int32_t best_merit = 0;
    for (int32_t i = 0; i < cover->open.count; i++) {
        const int32_t index = cover->open.at[i];
        const int32_t merit = merit_of(cover, index);
        cover->refuted[index] = 0;
        if (merit > best_merit) {
            best = index;
            best_merit = merit;
        }
    }
    if (best == NO_CELL)
        return false;
    copy_orbit(cover->task->orbits, best, &cover->fullest.board, &cover->puzzle.board);
    LIST_PUSH(&cover->added, best);
    return true;
}

/* False if stopped, or if it met a twin. */
static bool rule_out_rivals(ClueCover *cover, Oracle *oracle) {
    const OracleQuery query = {.board = &cover->puzzle.board};
    do {
        control_report(cover->task->control, -1, "%d added so far", cover->added.count);
        cover->rivals_left = clamp(RIVAL_CELLS / grid_area(query.board), 1, MOST_RIVALS);
        if (oracle_list(oracle, query, weigh_rival, cover) == COUNT_STOPPED ||
            cover->twin.at != NULL)
            return false;
    } while (add_best_orbit(cover));
    return true;
}

Outcome cover_rivals(const CoverTask *task, const Grid *solution, Grid *result) {
    ClueCover cover = {.task = task,
                       .puzzle = puzzle_copy(task->puzzle),
                       .fullest = puzzle_copy(task->puzzle),
                       .refuted = NEW(int32_t, grid_area(&task->puzzle->board))};
    write_true_clues(&cover, solution);
    /* True clues keep a best solution best, so the optimum stays what it is. */
    cover.fullest.goal = cheapest_goal(task->puzzle, solution);
    Grid floor = grid_copy(&cover.puzzle.board);
    Oracle *oracle = oracle_new(&cover.fullest, true, task->control);
    oracle_exclude(oracle, solution);
    bool covered = rule_out_rivals(&cover, oracle);
    put_givens_first(&cover.puzzle, &cover.added);
    covered = covered &&
              minimise_clues(oracle, &cover.puzzle.board,
                             &(ClueRemoval){&cover.added, &floor, task->orbits}, task->control);
    *result = covered ? grid_copy(&cover.puzzle.board) : cover.twin;
    oracle_free(oracle);
    grid_free(&floor);
    LIST_FREE(&cover.open);
    LIST_FREE(&cover.added);
    free(cover.refuted);
    puzzle_free(&cover.fullest);
    puzzle_free(&cover.puzzle);
    return covered ? OUTCOME_SOLVED : result->at != NULL ? OUTCOME_UNSOLVABLE : OUTCOME_STOPPED;
}
