/* No one method suits every crowd, so three take turns, with twice the effort in each round:
 *
 *   dives   short random searches within the likeliest shapes, which find most solutions;
 *   cases   a catalogue of the shapes, and then each in turn, which refutes many knights;
 *   SAT     on the whole crowd, for when the shapes are too many. */
#include "kinds/crowded/search/decide.h"

#include "core/numbers.h"
#include "kinds/crowded/search/clauses.h"
#include "kinds/crowded/search/decision.h"
#include "kinds/crowded/search/leaps.h"
#include "solve/parallel.h"

/* The method most likely to end it gets this many times the effort of the others. */
enum { FAVOURITE_SHARE = 16 };
enum { FIRST_PARALLEL_ROUND = 4, FIRST_SAT_ROUND = 5, LAST_DOUBLING = 30 };
enum { EFFORT_BEFORE_SAT = 1 << 20 };
/* Any thread may need a solver for its case. */
enum { BYTES_PER_THREAD = 4 << 20 };
enum { UNITS_PER_CONFLICT = 8000, UNITS_TO_SURVEY = 24, UNITS_PER_PIECE = 50 };

void decision_settle(Decision *decision, Outcome outcome, Grid *solution) {
    pthread_mutex_lock(&decision->lock);
    if (decision->outcome == OUTCOME_STOPPED) {
        decision->outcome = outcome;
        decision->solution = *solution;
    } else {
        grid_free(solution);
    }
    pthread_mutex_unlock(&decision->lock);
    control_cancel(&decision->control);
}

Outcome decision_run_sat(const Decision *decision, Hands *hands, Sat *sat, Grid *solution) {
    const int64_t allowed = decision->effort / UNITS_PER_CONFLICT + 1;
    const int64_t before = sat_conflicts(sat);
    sat_limit_conflicts(sat, allowed < INT32_MAX ? (int32_t)allowed : 0);
    const Outcome outcome = sat_run(sat, (Span){0});
    if (outcome == OUTCOME_SOLVED)
        *solution = crowd_from_sat(&hands->deployment, sat);
    hands->conflicts += sat_conflicts(sat) - before;
    hands->deployment.effort.left -= (sat_conflicts(sat) - before) * UNITS_PER_CONFLICT;
    return outcome;
}

/* Most dives are short, and one in 4^k is 2^k times as long. */
static void dive(void *context, int32_t worker) {
    Decision *decision = context;
    const ShapeList *likely = &decision->likely;
    Hands *hands = &decision->hands[worker];
    Deployment *deployment = &hands->deployment;
    deployment->effort.left = decision->effort;
    deployment->random = &hands->random;
    while (likely->count > 0 && deployment->effort.left > 0) {
        const uint64_t lap = (uint64_t)(hands->dives / likely->count + 1);
        deployment->shape = likely->at[hands->dives++ % likely->count].has;
        Grid solution = {0};
        const int64_t allowance = 2 * decision->unit << __builtin_ctzll(lap) / 2;
        if (deploy_all(deployment, allowance, &solution) == OUTCOME_SOLVED) {
            decision_settle(decision, OUTCOME_SOLVED, &solution);
            break;
        }
    }
    deployment->random = NULL;
}

static Sat *whole_solver(const Decision *decision, int32_t worker) {
    Hands *hands = &decision->hands[worker];
    hands->deployment.shape = NULL;
    if (hands->whole == NULL) {
        hands->whole = crowd_to_sat(&hands->deployment, decision->query->options->encoding);
        sat_vary(hands->whole, worker);
    }
    return hands->whole;
}

static void solve_whole(void *context, int32_t worker) {
    Decision *decision = context;
    Sat *sat = whole_solver(decision, worker);
    Grid solution = {0};
    const Outcome outcome = decision_run_sat(decision, &decision->hands[worker], sat, &solution);
    if (outcome != OUTCOME_STOPPED)
        decision_settle(decision, outcome, &solution);
}

/* Each thread needs a solver of its own, and solvers grow as they learn. So only as many run as fit
 * in a quarter of the memory. */
static void race_solvers(Decision *decision) {
    const size_t each = sat_formula(whole_solver(decision, 0))->reserved;
    int32_t solvers = decision->threads;
    for (; solvers > 1 && (size_t)solvers * each > decision->control.memory_limit / 4; solvers--) {
        sat_free(decision->hands[solvers - 1].whole);
        decision->hands[solvers - 1].whole = NULL;
    }
    run_parallel(solvers, solve_whole, decision);
}

/* False if it is the last that the query has patience for. */
static bool play_round(Decision *decision, int32_t round) {
    const Control *control = &decision->control;
    const int64_t patience = decision->query->patience;
    const int64_t effort = decision->unit << smaller(round, LAST_DOUBLING);
    const bool is_last = patience > 0 && effort >= patience;
    decision->threads = round >= FIRST_PARALLEL_ROUND ? control->threads : 1;
    decision->effort = effort;
    run_parallel(decision->threads, dive, decision);
    if (control_stopped(control))
        return false;
    decision->effort = FAVOURITE_SHARE * (is_last ? patience : effort);
    const CatalogueState shapes =
        catalogue_advance(decision->catalogue, decision->effort, decision->threads);
    if (shapes == CATALOGUE_COMPLETE)
        decision_try_cases(decision);
    decision->effort = (shapes == CATALOGUE_TOO_MANY ? FAVOURITE_SHARE : 2) * effort;
    const bool is_late = round >= FIRST_SAT_ROUND || effort >= EFFORT_BEFORE_SAT;
    if (is_late && patience == 0 && !control_stopped(control))
        race_solvers(decision);
    return !is_last && !control_stopped(control);
}

static void play_rounds(Decision *decision, Statistics *statistics) {
    const int32_t threads = decision->control.threads;
    decision->hands = NEW(Hands, threads);
    for (int32_t i = 0; i < threads; i++)
        decision->hands[i] =
            (Hands){.deployment = deployment_new(&decision->crowd, &decision->control),
                    .random = random_seeded(decision->query->seed, (uint64_t)i)};
    decision->likely = likely_shapes(&decision->hands[0].deployment);
    decision->catalogue =
        catalogue_new(&decision->crowd, &decision->symmetries, &decision->control);
    for (int32_t round = 0; play_round(decision, round);)
        round++;
    catalogue_free(decision->catalogue);
    shapes_free(&decision->likely);
    for (int32_t i = 0; i < threads; i++) {
        statistics->backtracks += decision->hands[i].conflicts;
        sat_free(decision->hands[i].whole);
        deployment_free(&decision->hands[i].deployment);
    }
    free(decision->hands);
}

/* Each piece looks at the places of its army, which shrink as it goes. */
static int64_t effort_of_one_dive(const Crowd *crowd) {
    const int32_t cells = grid_area(&crowd->position);
    int64_t effort = UNITS_TO_SURVEY * cells;
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++) {
        int32_t places = 0;
        for (int32_t cell = 0; cell < cells; cell++)
            places += crowd_allows(crowd, piece, cell);
        if (piece != PIECE_KNIGHT)
            effort += crowd->missing[piece] * (2 * places + cells / 4 + UNITS_PER_PIECE);
    }
    return effort;
}

bool crowd_passes_bounds(const Crowd *crowd, Control *control) {
    if (crowd->broken)
        return false;
    Deployment deployment = deployment_new(crowd, control);
    const bool passes = deployment_slack(&deployment) >= 0;
    deployment_free(&deployment);
    return passes;
}

static int32_t affordable_threads(const Control *control) {
    const size_t most = control->memory_limit / BYTES_PER_THREAD;
    return most < (size_t)control->threads ? larger(1, (int32_t)most) : control->threads;
}

static Outcome decide_rest(const Crowd *crowd, Query *query, Grid *solution) {
    Decision decision = {.crowd = *crowd,
                         .query = query,
                         .symmetries = crowd_symmetries(crowd),
                         .unit = effort_of_one_dive(crowd)};
    if (query->options->no_symmetry_breaking)
        decision.symmetries.count = 1;
    control_init_child(&decision.control, query->control);
    decision.control.threads = query->patience > 0 ? 1 : affordable_threads(query->control);
    pthread_mutex_init(&decision.lock, NULL);
    play_rounds(&decision, &query->statistics);
    pthread_mutex_destroy(&decision.lock);
    control_free(&decision.control);
    *solution = decision.solution;
    return decision.outcome;
}

Outcome decide_crowd(const Crowd *crowd, Query *query, Grid *solution) {
    Crowd fuller = crowd_copy(crowd);
    place_forced_pieces(&fuller);
    const Outcome outcome = crowd_passes_bounds(&fuller, query->control)
                                ? decide_rest(&fuller, query, solution)
                                : OUTCOME_UNSOLVABLE;
    crowd_free(&fuller);
    return outcome;
}
