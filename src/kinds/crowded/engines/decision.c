#include "kinds/crowded/engines/decision.h"

#include "kinds/crowded/engines/encoding.h"

#include <assert.h>

enum { LOOKS_PER_CONFLICT = 8000 };

void decision_settle(Decision *decision, Outcome outcome, Grid *solution) {
    pthread_mutex_lock(&decision->lock);
    assert(decision->outcome == OUTCOME_STOPPED || decision->outcome == outcome);
    if (decision->outcome == OUTCOME_STOPPED) {
        decision->outcome = outcome;
        decision->solution = *solution;
    } else {
        grid_free(solution);
    }
    pthread_mutex_unlock(&decision->lock);
    control_cancel(&decision->control);
}

Outcome decision_run_sat(const Decision *decision, DecisionWorker *worker, Sat *sat,
                         Grid *solution) {
    const int64_t allowed = decision->looks / LOOKS_PER_CONFLICT + 1;
    const int64_t before = sat_conflicts(sat);
    sat_limit_conflicts(sat, allowed < INT32_MAX ? (int32_t)allowed : 0);
    const Outcome outcome = sat_run(sat, (Span){0});
    if (outcome == OUTCOME_SOLVED)
        *solution = crowd_from_sat(&worker->backtracker, sat);
    worker->conflicts += sat_conflicts(sat) - before;
    worker->backtracker.budget.left -= (sat_conflicts(sat) - before) * LOOKS_PER_CONFLICT;
    return outcome;
}
