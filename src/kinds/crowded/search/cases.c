/* A case is a shape with every queen placed. Queens that keep off the shape are what SAT is worst
 * at, and the spread of their diagonals leaves few ways; what is left of a case is easy for it. */
#include "core/numbers.h"
#include "kinds/crowded/search/clauses.h"
#include "kinds/crowded/search/decision.h"
#include "solve/parallel.h"

/* Most cases end within this many dives' effort, and need no solver. */
enum { DIVES_PER_CASE = 8 };
/* The cases that agree in their first few queens are one task for one thread. */
enum { QUEENS_PER_TASK = 3 };

typedef struct {
    Decision *decision;
    Hands *hands;
    Symmetries symmetries; /* of the crowd and the shape in hand */
    int64_t next_task;
    int64_t own_task;
} Walk;

static Outcome decide_case(const Decision *decision, Hands *hands, Grid *solution) {
    Deployment *deployment = &hands->deployment;
    if (decision->query->patience > 0)
        return deploy_all(deployment, decision->effort, solution);
    Outcome outcome = deploy_all(deployment, DIVES_PER_CASE * decision->unit, solution);
    if (outcome == OUTCOME_STOPPED && !control_stopped(&decision->control)) {
        Sat *sat = crowd_to_sat(deployment, decision->query->options->encoding);
        outcome = decision_run_sat(decision, hands, sat, solution);
        sat_free(sat);
    }
    return outcome;
}

static bool try_case(void *context) {
    const Walk *walk = context;
    const Grid *position = &walk->hands->deployment.crowd.position;
    if (!pattern_leads_class(&walk->symmetries, position, position->at))
        return true;
    Grid solution = {0};
    const Outcome outcome = decide_case(walk->decision, walk->hands, &solution);
    if (outcome == OUTCOME_SOLVED)
        decision_settle(walk->decision, outcome, &solution);
    return outcome == OUTCOME_UNSOLVABLE;
}

static bool is_own_branch(void *context) {
    Walk *walk = context;
    const int32_t queens = walk->decision->crowd.missing[PIECE_QUEEN];
    if (walk->hands->deployment.crowd.missing[PIECE_QUEEN] != larger(0, queens - QUEENS_PER_TASK))
        return true;
    const int64_t task = walk->next_task++;
    const bool claimed = claim_task(&walk->decision->next_task, task);
    walk->own_task = claimed ? task : walk->own_task;
    return claimed;
}

static void walk_cases(void *context, int32_t worker) {
    Decision *decision = context;
    Walk walk = {.decision = decision, .hands = &decision->hands[worker], .own_task = INT64_MAX};
    const Orders orders = {
        .piece = PIECE_QUEEN, .context = &walk, .visit = try_case, .admits = is_own_branch};
    Deployment *deployment = &walk.hands->deployment;
    const ShapeList *shapes = catalogue_shapes(decision->catalogue);
    deployment->effort.left = decision->effort;
    bool ended = true;
    for (int32_t i = 0; i < shapes->count && ended; i++) {
        deployment->shape = shapes->at[i].has;
        walk.symmetries =
            symmetries_keeping(&decision->symmetries, &decision->crowd.position, deployment->shape);
        ended = deploy_army(deployment, &orders);
    }
    pthread_mutex_lock(&decision->lock);
    decision->cases_ended = decision->cases_ended || ended;
    if (!ended && walk.own_task < decision->first_open_task)
        decision->first_open_task = walk.own_task;
    pthread_mutex_unlock(&decision->lock);
}

/* The next turn goes on from the first task that this one may have left open. */
void decision_try_cases(Decision *decision) {
    decision->first_open_task = INT64_MAX;
    decision->cases_ended = false;
    run_parallel(decision->threads, walk_cases, decision);
    if (decision->first_open_task < INT64_MAX)
        decision->next_task = decision->first_open_task;
    else if (decision->cases_ended)
        decision_settle(decision, OUTCOME_UNSOLVABLE, &(Grid){0});
}
