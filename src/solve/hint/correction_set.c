/* The implicit hitting set method. A core is a set of moves that no solution contains, so every
 * correction set has a member of every core, and the smallest hitting set of the cores found so far
 * is a lower bound. Cores are collected until a correction set of that size turns up. */
#include "solve/hint/correction_set.h"

#include "core/numbers.h"
#include "solve/hint/reasoner.h"
#include "solve/hint/target.h"
#include "solve/hitting_set.h"

typedef struct {
    const Puzzle *puzzle;
    Control *control;
    Puzzle trial;
    IntList candidates;  /* the cells of the moves that are not wrong on their own */
    int32_t wrong_alone; /* how many others there are */
    SetList cores;       /* of cells */
    IntList *best;
} CorrectionSearch;

static bool is_move(const Puzzle *puzzle, int32_t cell) {
    return puzzle->position.at[cell] != SYMBOL_EMPTY && !puzzle_cell_is_fixed(puzzle, cell);
}

static void keep_if_nearer(CorrectionSearch *search, const Grid *solution) {
    IntList wrong = {0};
    for (int32_t cell = 0; cell < grid_area(solution); cell++)
        if (!agrees_with(search->puzzle->position.at[cell], solution->at[cell]))
            LIST_PUSH(&wrong, cell);
    if (search->best->count == 0 || wrong.count < search->best->count)
        SWAP(*search->best, wrong);
    LIST_FREE(&wrong);
}

/* Reasoning from the empty board decides most moves, and all of them if it solves the puzzle. */
static void find_candidates(CorrectionSearch *search) {
    Reasoner *reasoner = reasoner_new(&search->trial, search->control);
    const ProofState *proof = &reasoner->proof;
    const Grid *position = &search->puzzle->position;
    reasoner_start(reasoner);
    proof_allow(&reasoner->proof, PLAIN_TICKS);
    reasoner_exhaust(reasoner, (Skill){ALL_PATTERNS, ANY_CHAIN});
    for (int32_t cell = 0; cell < grid_area(position); cell++) {
        if (!is_move(search->puzzle, cell))
            continue;
        const char known = model_cell_symbol(&proof->model, proof->state.values, cell);
        if (known == SYMBOL_EMPTY)
            LIST_PUSH(&search->candidates, cell);
        else if (known != position->at[cell])
            search->wrong_alone++;
    }
    reasoner_free(reasoner);
}

/* Can the moves of `core` stand with the first `count` of `others`? False too if stopped. */
static bool is_consistent(CorrectionSearch *search, const IntList *core, const IntList *others,
                          int32_t count) {
    puzzle_clear_position(&search->trial);
    for (int32_t i = 0; i < core->count + count; i++) {
        const int32_t cell = i < count ? others->at[i] : core->at[i - count];
        search->trial.position.at[cell] = search->puzzle->position.at[cell];
    }
    Answer answer = solve_puzzle(&search->trial, &(SolveOptions){0}, search->control);
    if (answer.found)
        keep_if_nearer(search, &answer.position);
    const bool found = answer.found;
    answer_free(&answer);
    return found;
}

/* The shortest inconsistent prefix of the moves ends with a member of the core, and holds the rest.
 */
static IntList find_core(CorrectionSearch *search, const IntList *moves) {
    IntList core = {0};
    int32_t failing = moves->count;
    do {
        int32_t consistent = 0;
        while (failing - consistent > 1 && !control_stopped(search->control)) {
            const int32_t middle = (consistent + failing) / 2;
            *(is_consistent(search, &core, moves, middle) ? &consistent : &failing) = middle;
        }
        LIST_PUSH(&core, moves->at[--failing]);
    } while (failing > 0 && is_consistent(search, &core, moves, 0));
    return core;
}

static void remove_all(IntList *list, const IntList *unwanted) {
    const int32_t count = list->count;
    list->count = 0;
    for (int32_t i = 0; i < count; i++)
        if (!int_list_has(unwanted, list->at[i]))
            list->at[list->count++] = list->at[i];
}

static void collect_cores(CorrectionSearch *search, const IntList *taken_back) {
    IntList moves = {0};
    int_list_append(&moves, &search->candidates);
    remove_all(&moves, taken_back);
    while (!is_consistent(search, &(IntList){0}, &moves, moves.count) && moves.count > 0 &&
           !control_stopped(search->control)) {
        const IntList core = find_core(search, &moves);
        remove_all(&moves, &core);
        LIST_PUSH(&search->cores, core);
    }
    LIST_FREE(&moves);
}

bool find_correction_set(const Puzzle *puzzle, const Grid *solution, Control *control,
                         IntList *cells) {
    CorrectionSearch search = {
        .puzzle = puzzle, .control = control, .trial = puzzle_cleared(puzzle), .best = cells};
    keep_if_nearer(&search, solution);
    if (cells->count > 1)
        find_candidates(&search);
    IntList taken_back = {0};
    int32_t needed = search.wrong_alone;
    while (cells->count > larger(1, needed) && !control_stopped(control)) {
        const HittingTask task = {.sets = &search.cores,
                                  .universe = grid_area(solution),
                                  .most_members = needed - search.wrong_alone};
        if (find_hitting_set(&task, budget_of(control, UNLIMITED_TICKS), &taken_back))
            collect_cores(&search, &taken_back);
        else if (!control_stopped(control))
            needed++;
    }
    set_list_free(&search.cores);
    LIST_FREE(&search.candidates);
    LIST_FREE(&taken_back);
    puzzle_free(&search.trial);
    return cells->count <= larger(1, needed);
}
