/* A case is a shape with every queen placed. Queens that keep off the shape are what SAT is worst
 * at, and the spread of their diagonals leaves few ways; what is left of a case is easy for it. */
#include "kinds/crowded/search/clauses.h"
#include "kinds/crowded/search/decision.h"
#include "solve/parallel.h"

/* Most cases end within this many dives' effort, and need no solver. */
enum { DIVES_PER_CASE = 8 };

typedef struct {
    Decision *decision;
    Hands *hands;
    Symmetries symmetries; /* of the crowd and the shape in hand */
    int64_t index;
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
    Walk *walk = context;
    Decision *decision = walk->decision;
    const Grid *position = &walk->hands->deployment.crowd.position;
    if (!pattern_leads_class(&walk->symmetries, position, position->at))
        return true;
    const int64_t index = walk->index++;
    if (!claim_task(&decision->next_case, index))
        return true;
    Grid solution = {0};
    const Outcome outcome = decide_case(decision, walk->hands, &solution);
    if (outcome == OUTCOME_SOLVED)
        decision_settle(decision, outcome, &solution);
    pthread_mutex_lock(&decision->lock);
    if (outcome == OUTCOME_STOPPED && index < decision->first_open_case)
        decision->first_open_case = index;
    pthread_mutex_unlock(&decision->lock);
    return outcome == OUTCOME_UNSOLVABLE;
}

static void walk_cases(void *context, int32_t worker) {
    Decision *decision = context;
    Walk walk = {.decision = decision, .hands = &decision->hands[worker]};
    Deployment *deployment = &walk.hands->deployment;
    const ShapeList *shapes = catalogue_shapes(decision->catalogue);
    deployment->effort.left = decision->effort;
    for (int32_t i = 0; i < shapes->count; i++) {
        deployment->shape = shapes->at[i].has;
        walk.symmetries =
            symmetries_keeping(&decision->symmetries, &decision->crowd.position, deployment->shape);
        if (!deploy_army(deployment, &(Orders){PIECE_QUEEN, try_case, NULL, &walk}))
            return;
    }
    pthread_mutex_lock(&decision->lock);
    decision->cases_ended = true;
    pthread_mutex_unlock(&decision->lock);
}

/* The next turn goes on from the first case that this one left open. */
void decision_try_cases(Decision *decision) {
    decision->first_open_case = INT64_MAX;
    decision->cases_ended = false;
    run_parallel(decision->threads, walk_cases, decision);
    if (decision->first_open_case < INT64_MAX)
        decision->next_case = decision->first_open_case;
    else if (decision->cases_ended)
        decision_settle(decision, OUTCOME_UNSOLVABLE, &(Grid){0});
}
