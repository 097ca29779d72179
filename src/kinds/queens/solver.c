/* Bitboards first. For pieces other than queens, what they find too big goes to the sweeps. */
#include "kinds/queens/queens.h"

#include "kinds/queens/crossroads.h"
#include "kinds/queens/search/regions.h"
#include "kinds/queens/teach/shortfall.h"
#include "solve/general.h"
#include "solve/solver.h"

enum { WIDEST_KNIGHT_SWEEP = 6, LARGEST_KNIGHT_CENSUS = 90, SWEEP_PATIENCE = 32 * SHORT_PATIENCE };

/* A sweep gains on a board that is narrow for the piece's reach, or that pieces break up, or whose
 * solutions are too many to visit. */
static bool knights_defy_sweeps(const Realm *realm, Goal goal) {
    const Grid *cells = realm->position;
    return smaller(cells->width, cells->height) > WIDEST_KNIGHT_SWEEP &&
           (goal.kind != GOAL_ANY || grid_area(cells) <= LARGEST_KNIGHT_CENSUS) &&
           10 * largest_region(realm) > 9 * set_size(realm->start.open, realm->words);
}

static int64_t patience_for(const Realm *realm, Goal goal) {
    if (realm->piece == PIECE_QUEEN ||
        (realm->piece == PIECE_KNIGHT && knights_defy_sweeps(realm, goal)))
        return ENDLESS_PATIENCE;
    return (int64_t)SWEEP_PATIENCE * (piece_slides(realm->piece) ? 1 : realm->words);
}

static bool begin_quest(const Puzzle *puzzle, Control *control, Realm *realm, Quest *quest) {
    if (!control_reserve(control, realm_bytes(puzzle))) {
        control_give_up_for_memory(control);
        return false;
    }
    *realm = realm_new(puzzle);
    *quest = (Quest){realm, puzzle->goal, control, patience_for(realm, puzzle->goal)};
    return true;
}

static void end_quest(const Puzzle *puzzle, Control *control, Realm *realm) {
    realm_free(realm);
    control_release(control, realm_bytes(puzzle));
}

static Answer solve_by_sweep(const Puzzle *puzzle, Control *control) {
    if (!piece_slides(queens_piece(puzzle)))
        return general_solve(puzzle, control);
    Puzzle rooks = as_rooks(puzzle);
    Answer answer = solve_puzzle(&rooks, &(SolveOptions){0}, control);
    if (answer.found) {
        const Grid solution = solution_from_rooks(puzzle, &answer.position);
        grid_free(&answer.position);
        answer.position = solution;
    }
    puzzle_free(&rooks);
    return answer;
}

/* Keeps the bound, and the best so far, unless the sweep does better. */
static void go_on_by_sweep(const Puzzle *puzzle, Control *control, Answer *answer) {
    Answer swept = solve_by_sweep(puzzle, control);
    if (swept.outcome != OUTCOME_STOPPED) {
        answer_free(answer);
        *answer = swept;
        return;
    }
    if (swept.found && (!answer->found || goal_prefers(puzzle->goal, swept.value, answer->value)))
        answer_keep(answer, &swept.position, swept.value);
    answer_free(&swept);
}

static bool solve(const Puzzle *puzzle, const SolveOptions *options, Control *control,
                  Answer *answer) {
    Realm realm;
    Quest quest;
    *answer = (Answer){0};
    if (!begin_quest(puzzle, control, &realm, &quest))
        return true;
    *answer = solve_by_regions(&quest, options);
    end_quest(puzzle, control, &realm);
    if (answer->outcome == OUTCOME_STOPPED && !control_stopped(control))
        go_on_by_sweep(puzzle, control, answer);
    return true;
}

static void count_by_sweep(const Puzzle *puzzle, uint64_t limit, Control *control, Count *result) {
    if (!piece_slides(queens_piece(puzzle))) {
        general_count(puzzle, TRANSFORM_NONE, limit, control, result);
        return;
    }
    Puzzle rooks = as_rooks(puzzle);
    count_solutions(&rooks, &(CountOptions){.limit = limit}, control, result);
    puzzle_free(&rooks);
}

static bool count(const Puzzle *puzzle, const CountOptions *options, Control *control,
                  Count *result) {
    const bool classes = options->classes != CLASSES_NONE;
    Realm realm;
    Quest quest;
    if (classes && options->parts > 1)
        return false;
    if (!begin_quest(puzzle, control, &realm, &quest))
        return true;
    count_by_regions(&quest, options, result);
    end_quest(puzzle, control, &realm);
    if (result->status != COUNT_STOPPED || control_stopped(control))
        return true;
    result->has_value = false;
    mpz_set_ui(result->total, 0);
    if (classes || options->parts > 1)
        return false;
    count_by_sweep(puzzle, options->limit, control, result);
    return true;
}

static bool list(const Puzzle *puzzle, Control *control, Visitor visit, void *context,
                 CountStatus *status) {
    Realm realm;
    Quest quest;
    *status = COUNT_STOPPED;
    if (!begin_quest(puzzle, control, &realm, &quest))
        return true;
    *status = quest_list(quest, visit, context);
    end_quest(puzzle, control, &realm);
    return *status != COUNT_STOPPED || control_stopped(control);
}

static bool prune(const Puzzle *puzzle, const Propagator *state, int32_t fewest, int32_t most,
                  Text *why) {
    Insight insight = {.worded = why != NULL};
    const bool hopeless = find_shortfall(puzzle, state, fewest, most, &insight);
    if (hopeless && why != NULL)
        text_add(why, text_string(&insight.text));
    insight_free(&insight);
    return hopeless;
}

const Solver QUEENS_SOLVER = {.prune = prune, .solve = solve, .count = count, .list = list};
