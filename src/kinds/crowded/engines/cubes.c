#include "kinds/crowded/engines/cubes.h"

#include "core/numbers.h"
#include "kinds/crowded/engines/encoding.h"
#include "kinds/crowded/engines/task_walk.h"

/* Most cubes end within the work of this many descents, and need no solver. */
enum { DESCENTS_PER_CUBE = 8 };
/* This many settle over 99% of the 42,000 sets for 78 knights on 14x13. */
enum { DESCENTS_PER_SET = 80 };
/* The cubes that agree in their first few queens are one task for one thread. */
enum { QUEENS_PER_TASK = 3 };

typedef struct {
    Decision *decision;
    DecisionWorker *worker;
    Symmetries symmetries; /* of the crowd and the knight set in hand */
    TaskWalk tasks;
    bool ended; /* it came to the end of the last set, and refuted every cube of its tasks */
} CubeWalk;

/* Leaves the backtracker with the set. */
static bool passes_colour_bound(const Decision *decision, CrowdBacktracker *backtracker,
                                const KnightSet *set) {
    backtracker->knight_set = set->has;
    backtracker->least_queens =
        decision->query->repeatable ? NULL : decision->bounds.least[PIECE_QUEEN];
    return decision->query->repeatable ||
           queens_may_cost(&decision->bounds, set->has,
                           set->slack + backtracker_least_cost(backtracker, PIECE_QUEEN));
}

bool set_needs_cubes(void *context, CrowdBacktracker *backtracker, const KnightSet *set) {
    Decision *decision = context;
    if (!passes_colour_bound(decision, backtracker, set))
        return false;
    Grid solution = {0};
    const Outcome outcome =
        backtrack_to_solution(backtracker, DESCENTS_PER_SET * decision->descent, &solution);
    if (outcome == OUTCOME_SOLVED)
        decision_settle(decision, outcome, &solution);
    return outcome != OUTCOME_UNSOLVABLE;
}

static Outcome decide_cube(const Decision *decision, DecisionWorker *worker, Grid *solution) {
    CrowdBacktracker *backtracker = &worker->backtracker;
    if (decision->query->repeatable)
        return backtrack_to_solution(backtracker, decision->looks, solution);
    Outcome outcome =
        backtrack_to_solution(backtracker, DESCENTS_PER_CUBE * decision->descent, solution);
    if (outcome == OUTCOME_STOPPED && !control_stopped(&decision->control)) {
        Sat *sat = crowd_to_sat(backtracker, decision->query->options->encoding);
        outcome = decision_run_sat(decision, worker, sat, solution);
        sat_free(sat);
    }
    return outcome;
}

/* The symmetries map a cube to one that is just as solvable, so the first of each class will do. A
 * cube that is not refuted ends the walk. */
static bool try_cube(void *context) {
    const CubeWalk *walk = context;
    const Grid *position = &walk->worker->backtracker.crowd.position;
    if (!pattern_leads_class(&walk->symmetries, position, position->at))
        return true;
    Grid solution = {0};
    const Outcome outcome = decide_cube(walk->decision, walk->worker, &solution);
    if (outcome == OUTCOME_SOLVED)
        decision_settle(walk->decision, outcome, &solution);
    return outcome == OUTCOME_UNSOLVABLE;
}

static bool is_own_branch(void *context) {
    CubeWalk *walk = context;
    const int32_t at_task = larger(0, walk->decision->crowd.missing[PIECE_QUEEN] - QUEENS_PER_TASK);
    return walk->worker->backtracker.crowd.missing[PIECE_QUEEN] != at_task ||
           walk_owns_next(&walk->tasks, &walk->decision->cubes);
}

static void walk_cubes(void *context, int32_t index) {
    CubeWalk *walk = (CubeWalk *)context + index;
    const Decision *decision = walk->decision;
    const ArmySearch search = {
        .piece = PIECE_QUEEN, .context = walk, .visit = try_cube, .admits = is_own_branch};
    CrowdBacktracker *backtracker = &walk->worker->backtracker;
    const KnightSets *sets = enumeration_sets(decision->enumeration);
    assert(backtracker->random == NULL); /* or the tasks would not come in one order */
    backtracker->budget.left = decision->looks;
    walk->ended = true;
    for (int32_t i = 0; i < sets->count && walk->ended; i++) {
        if (!passes_colour_bound(decision, backtracker, &sets->at[i]))
            continue;
        walk->symmetries =
            symmetries_keeping(&decision->symmetries, &decision->crowd.position, sets->at[i].has);
        walk->ended = place_army(backtracker, &search);
    }
}

/* Between turns, every task before the queue's next is refuted. The tasks have the same numbers in
 * every walk, and a walk takes a new one only after refuting its last. So of the tasks dealt out,
 * only the latest of a walk that did not end can be open, and the queue goes back to the first of
 * those. If there is none, and some walk ended, then all were dealt out and all are refuted. */
void conquer_cubes(Decision *decision) {
    CubeWalk *walks = NEW(CubeWalk, decision->threads);
    for (int32_t i = 0; i < decision->threads; i++)
        walks[i] = (CubeWalk){.decision = decision, .worker = &decision->workers[i]};
    const int64_t refuted_before = decision->cubes.taken;
    run_parallel(decision->threads, walk_cubes, walks);
    int64_t first_open = INT64_MAX;
    bool any_ended = false;
    for (const CubeWalk *walk = walks; walk < walks + decision->threads; walk++) {
        assert(!walk->ended || walk->tasks.met <= decision->cubes.taken);
        any_ended = any_ended || walk->ended;
        if (!walk->ended && walk->tasks.ticket > 0 && walk->tasks.ticket - 1 < first_open)
            first_open = walk->tasks.ticket - 1;
    }
    assert(first_open >= refuted_before);
    if (first_open < INT64_MAX)
        decision->cubes.taken = first_open;
    else if (any_ended)
        decision_settle(decision, OUTCOME_UNSOLVABLE, &(Grid){0});
    free(walks);
}
