#include "kinds/crowded/engines/cubes.h"

#include "kinds/crowded/engines/encoding.h"
#include "kinds/crowded/engines/task_walk.h"

/* Most cubes end within the work of this many descents, and need no solver. */
enum { DESCENTS_PER_CUBE = 8 };
/* This many settle over 99% of the 42,000 sets for 78 knights on 14x13. Where SAT is the
 * favourite, so long a search would outlast the turn many times over. */
enum { DESCENTS_PER_SET = 80 };
/* The cubes that agree in their first few queens are one task for one thread. */
enum { QUEENS_PER_TASK = 3 };
enum { LOOKS_PER_CONFLICT = 8000 };

typedef struct {
    Decision *decision;
    DecisionWorker *worker;
    Symmetries symmetries; /* of the crowd and the knight set in hand */
    TaskWalk tasks;
    bool ended; /* it came to the end of the last set, and refuted every cube of its tasks */
} CubeWalk;

void decision_settle(Decision *decision, Outcome outcome, Grid solution) {
    pthread_mutex_lock(&decision->lock);
    assert(decision->outcome == OUTCOME_STOPPED || decision->outcome == outcome);
    if (decision->outcome == OUTCOME_STOPPED)
        SWAP(decision->solution, solution);
    decision->outcome = outcome;
    pthread_mutex_unlock(&decision->lock);
    grid_free(&solution);
    control_cancel(&decision->control);
}

Outcome decision_backtrack(Decision *decision, CrowdBacktracker *backtracker, int64_t looks) {
    Grid solution = {0};
    const Outcome outcome = backtrack_to_solution(backtracker, looks, &solution);
    if (outcome == OUTCOME_SOLVED)
        decision_settle(decision, outcome, solution);
    return outcome;
}

Outcome decision_run_sat(Decision *decision, DecisionWorker *worker, Sat *sat) {
    const int64_t allowed = decision->looks / LOOKS_PER_CONFLICT + 1;
    const int64_t before = sat_conflicts(sat);
    sat_limit_conflicts(sat, allowed < INT32_MAX ? (int32_t)allowed : 0);
    const Outcome outcome = sat_run(sat, (Span){0});
    if (outcome == OUTCOME_SOLVED)
        decision_settle(decision, outcome, crowd_from_sat(&worker->backtracker, sat));
    const int64_t conflicts = sat_conflicts(sat) - before;
    worker->conflicts += conflicts;
    worker->backtracker.budget.left -= conflicts * LOOKS_PER_CONFLICT;
    return outcome;
}

static void take_up_set(const Decision *decision, CrowdBacktracker *backtracker,
                        const KnightSet *set) {
    backtracker->knight_set = set->has;
    backtracker->least_queens =
        decision->query->repeatable ? NULL : decision->bounds.least[PIECE_QUEEN];
}

bool set_needs_cubes(void *context, CrowdBacktracker *backtracker, const KnightSet *set) {
    Decision *decision = context;
    take_up_set(decision, backtracker, set);
    const int64_t looks =
        decision->favours_cubes ? DESCENTS_PER_SET * decision->descent : decision->looks;
    return decision_backtrack(decision, backtracker, looks) != OUTCOME_UNSOLVABLE;
}

/* The symmetries map a cube to one that is just as solvable, so the first of each class will do. A
 * cube that is not refuted ends the walk. Without SAT, the most kings beside 47 knights on 11x11
 * take over 5 s, not 1 s. */
static bool try_cube(void *context) {
    const CubeWalk *walk = context;
    Decision *decision = walk->decision;
    CrowdBacktracker *backtracker = &walk->worker->backtracker;
    const Grid *position = &backtracker->crowd.position;
    const bool repeatable = decision->query->repeatable;
    if (!pattern_leads_class(&walk->symmetries, position, position->at))
        return true;
    Outcome outcome =
        decision_backtrack(decision, backtracker,
                           repeatable ? decision->looks : DESCENTS_PER_CUBE * decision->descent);
    if (outcome == OUTCOME_STOPPED && !repeatable && !control_stopped(&decision->control)) {
        Sat *sat = crowd_to_sat(backtracker, decision->query->options.encoding);
        outcome = decision_run_sat(decision, walk->worker, sat);
        sat_free(sat);
    }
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
        take_up_set(decision, backtracker, &sets->at[i]);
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
        decision_settle(decision, OUTCOME_UNSOLVABLE, (Grid){0});
    free(walks);
}
