/* Any set of moves that cannot stand together must lose one. So such sets are collected until the
 * fewest moves that break them all leave a position that can be completed. */
#include "solve/hint/culprits.h"

#include "core/numbers.h"
#include "solve/hint/aim.h"
#include "solve/hint/hitting.h"
#include "solve/hint/reasoner.h"

typedef struct {
    const Puzzle *puzzle;
    Control *control;
    Puzzle trial;
    IntList suspects; /* the cells of the moves that are not wrong on their own */
    int32_t certain;  /* how many others there are */
    SetList clashes;  /* of cells */
    IntList *best;
} Hearing;

static bool is_move(const Puzzle *puzzle, int32_t cell) {
    return puzzle->position.at[cell] != SYMBOL_EMPTY && !puzzle_cell_is_fixed(puzzle, cell);
}

static void keep_if_nearer(Hearing *hearing, const Grid *solution) {
    IntList wrong = {0};
    for (int32_t cell = 0; cell < grid_area(solution); cell++)
        if (!agrees_with(hearing->puzzle->position.at[cell], solution->at[cell]))
            LIST_PUSH(&wrong, cell);
    const bool nearer = hearing->best->count == 0 || wrong.count < hearing->best->count;
    IntList dropped = nearer ? *hearing->best : wrong;
    if (nearer)
        *hearing->best = wrong;
    LIST_FREE(&dropped);
}

/* Reasoning from the empty board convicts most moves, and all of them if it solves the puzzle. */
static void find_suspects(Hearing *hearing) {
    Reasoner *reasoner = reasoner_new(&hearing->trial, hearing->control);
    const Inquiry *inquiry = &reasoner->inquiry;
    const Grid *position = &hearing->puzzle->position;
    reasoner_start(reasoner);
    reasoner->inquiry.allowance = PLAIN_ALLOWANCE;
    reasoner_exhaust(reasoner, (Skill){ALL_PATTERNS, ANY_CHAIN});
    for (int32_t cell = 0; cell < grid_area(position); cell++) {
        if (!is_move(hearing->puzzle, cell))
            continue;
        const char known = model_cell_symbol(&inquiry->model, inquiry->state.values, cell);
        if (known == SYMBOL_EMPTY)
            LIST_PUSH(&hearing->suspects, cell);
        else if (known != position->at[cell])
            hearing->certain++;
    }
    reasoner_free(reasoner);
}

/* Can the moves of `clash` stand with the first `count` of `others`? False too if stopped. */
static bool can_stand(Hearing *hearing, const IntList *clash, const IntList *others,
                      int32_t count) {
    puzzle_clear_position(&hearing->trial);
    for (int32_t i = 0; i < clash->count + count; i++) {
        const int32_t cell = i < count ? others->at[i] : clash->at[i - count];
        hearing->trial.position.at[cell] = hearing->puzzle->position.at[cell];
    }
    Answer answer = solve_puzzle(&hearing->trial, &(SolveOptions){0}, hearing->control);
    if (answer.found)
        keep_if_nearer(hearing, &answer.position);
    const bool found = answer.found;
    answer_free(&answer);
    return found;
}

/* The shortest run of the moves that fails ends with a member of the clash, and holds the rest. */
static IntList find_clash(Hearing *hearing, const IntList *moves) {
    IntList clash = {0};
    int32_t failing = moves->count;
    do {
        int32_t standing = 0;
        while (failing - standing > 1 && !control_stopped(hearing->control)) {
            const int32_t middle = (standing + failing) / 2;
            *(can_stand(hearing, &clash, moves, middle) ? &standing : &failing) = middle;
        }
        LIST_PUSH(&clash, moves->at[--failing]);
    } while (failing > 0 && can_stand(hearing, &clash, moves, 0));
    return clash;
}

static void remove_all(IntList *list, const IntList *unwanted) {
    const int32_t count = list->count;
    list->count = 0;
    for (int32_t i = 0; i < count; i++)
        if (!int_list_has(unwanted, list->at[i]))
            list->at[list->count++] = list->at[i];
}

static void collect_clashes(Hearing *hearing, const IntList *taken_back) {
    const int32_t count = hearing->suspects.count;
    IntList moves = {0};
    for (int32_t i = 0; i < count; i++)
        LIST_PUSH(&moves, hearing->suspects.at[i]);
    remove_all(&moves, taken_back);
    while (!can_stand(hearing, &(IntList){0}, &moves, moves.count) && moves.count > 0 &&
           !control_stopped(hearing->control)) {
        const IntList clash = find_clash(hearing, &moves);
        remove_all(&moves, &clash);
        LIST_PUSH(&hearing->clashes, clash);
    }
    LIST_FREE(&moves);
}

bool find_culprits(const Puzzle *puzzle, const Grid *solution, Control *control, IntList *cells) {
    Hearing hearing = {
        .puzzle = puzzle, .control = control, .trial = puzzle_copy(puzzle), .best = cells};
    puzzle_clear_position(&hearing.trial);
    keep_if_nearer(&hearing, solution);
    if (cells->count > 1)
        find_suspects(&hearing);
    IntList taken_back = {0};
    int32_t needed = hearing.certain;
    while (cells->count > larger(1, needed) && !control_stopped(control)) {
        if (find_hitting_set(&hearing.clashes, grid_area(solution), needed - hearing.certain,
                             control, &taken_back))
            collect_clashes(&hearing, &taken_back);
        else if (!control_stopped(control))
            needed++;
    }
    for (int32_t i = 0; i < hearing.clashes.count; i++)
        LIST_FREE(&hearing.clashes.at[i]);
    LIST_FREE(&hearing.clashes);
    LIST_FREE(&hearing.suspects);
    LIST_FREE(&taken_back);
    puzzle_free(&hearing.trial);
    return cells->count <= larger(1, needed);
}
