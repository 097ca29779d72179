#include "kinds/dominoes/board/engines.h"
#include "kinds/dominoes/board/rules.h"
#include "kinds/dominoes/both_ends.h"
#include "kinds/dominoes/jobs.h"
#include "kinds/dominoes/plan.h"
#include "kinds/dominoes/trail.h"

static Grid without_marks(const Grid *position) {
    Grid copy = grid_copy(position);
    grid_replace(&copy, SYMBOL_MARK, SYMBOL_EMPTY);
    return copy;
}

/* Every beginning of a chain is a chain, so the longest trail serves for any length. */
static bool solve(const SolverJob *job, Answer *answer) {
    const Puzzle *puzzle = job->puzzle;
    const bool any = puzzle->goal.kind == GOAL_ANY;
    ChainPlan plan = plan_new(puzzle, any ? ROUNDS_GLANCE : ROUNDS_FULL, job->control);
    const Remainder *rest = &plan.rest;
    const int32_t stones = route_length(&plan.route);
    *answer = (Answer){.outcome = plan.outcome};
    if (plan.outcome != OUTCOME_UNSOLVABLE && stones >= rest->fewest) {
        uint8_t *pips = longest_walk(&rest->left, rest->pips);
        answer->position = without_marks(&puzzle->position);
        plan_lay(&plan, pips, stones, &answer->position);
        free(pips);
        if (has_board_model(puzzle) && stones > 0 &&
            !cell_is_dark(&puzzle->board, plan.route.cells.at[0]))
            reverse_chain(&answer->position, plan.route.cells.at[0]);
        answer->found = true;
        answer->value = rest->laid + stones;
        answer->outcome = any ? OUTCOME_SOLVED : plan.outcome;
    }
    if (answer->outcome == OUTCOME_STOPPED && puzzle->goal.kind == GOAL_MOST) {
        answer->bounded = true;
        answer->bound = rest->laid + plan.route.bound;
    }
    plan_free(&plan);
    if (job->solve.as_played && !has_board_model(puzzle))
        grow_both_ends(puzzle, job->control, answer);
    return answer->outcome != OUTCOME_STOPPED || !has_board_model(puzzle);
}

/* Visits the sequences of pips in dictionary order, all along one route. */
typedef struct {
    const ChainPlan *plan;
    int32_t fewest;
    Multigraph left;
    uint8_t *pips;
    Grid start;
    Visitor visit;
    void *context;
} SequenceListing;

static bool show(const SequenceListing *listing, int32_t stones) {
    Grid solution = grid_copy(&listing->start);
    plan_lay(listing->plan, listing->pips, stones, &solution);
    const bool wants_more = listing->visit(listing->context, &solution);
    grid_free(&solution);
    return wants_more;
}

/* The lowest far pips from `first` up that lead to a solution, or PIPS. */
static int32_t next_choice(const SequenceListing *listing, int32_t stones, int32_t first) {
    if (stones == route_length(&listing->plan->route))
        return PIPS;
    Stone stone = {listing->pips[stones], first};
    for (; stone.far < PIPS; stone.far++)
        if (multigraph_copies(&listing->left, stone) > 0 &&
            stone_leads_on(&listing->left, stone, listing->fewest - stones))
            break;
    return stone.far;
}

static CountStatus list_from(SequenceListing *listing, int32_t start, Control *control) {
    uint8_t *pips = listing->pips;
    pips[0] = (uint8_t)start;
    for (int32_t stones = 0, first = 0; !control_stopped(control);) {
        const int32_t far = next_choice(listing, stones, first);
        if (far < PIPS) {
            multigraph_add(&listing->left, (Stone){pips[stones], far}, -1);
            pips[++stones] = (uint8_t)far;
            first = 0;
            if (stones >= listing->fewest && !show(listing, stones))
                return COUNT_LIMIT;
        } else if (stones > 0) {
            first = pips[stones--] + 1;
            multigraph_add(&listing->left, (Stone){pips[stones], first - 1}, 1);
        } else {
            return COUNT_EXACT;
        }
    }
    return COUNT_STOPPED;
}

static CountStatus list_plan(const ChainPlan *plan, Control *control, Visitor visit,
                             void *context) {
    const Remainder *rest = &plan->rest;
    SequenceListing listing = {.plan = plan,
                               .fewest = plan_fewest(plan),
                               .left = rest->left,
                               .pips = NEW(uint8_t, route_length(&plan->route) + 1),
                               .start = without_marks(&rest->puzzle->position),
                               .visit = visit,
                               .context = context};
    CountStatus status = listing.fewest > 0 || show(&listing, 0) ? COUNT_EXACT : COUNT_LIMIT;
    for (int32_t start = 0; start < PIPS && status == COUNT_EXACT; start++)
        if (pips_fit(rest->pips, start))
            status = list_from(&listing, start, control);
    free(listing.pips);
    grid_free(&listing.start);
    return status;
}

/* Among the walls of a board too large for a model, other routes are solutions too, and go
 * unlisted. */
static bool list(const SolverJob *job, CountStatus *status) {
    if (has_board_model(job->puzzle))
        return false;
    ChainPlan plan = plan_new(job->puzzle, ROUNDS_FULL, job->control);
    if (plan.outcome == OUTCOME_SOLVED)
        *status = list_plan(&plan, job->control, job->visit, job->context);
    else
        *status = plan.outcome == OUTCOME_UNSOLVABLE ? COUNT_EXACT : COUNT_STOPPED;
    if (plan.outcome == OUTCOME_SOLVED && *status == COUNT_EXACT && !is_empty_board(job->puzzle))
        *status = COUNT_STOPPED;
    plan_free(&plan);
    return true;
}

static const Engine LONGEST_TRAIL_ENGINE = {.name = "longest-trail",
                                            .applies = pips_and_route_are_apart,
                                            .needs =
                                                "no printed pips, and no stones laid among walls",
                                            .takes = TAKES_OPTIMA,
                                            .solve = solve,
                                            .list = list};

const Solver DOMINOES_SOLVER = {
    .engines =
        (const Engine *const[]){&BEST_THEOREM_ENGINE, &INCLUSION_EXCLUSION_ENGINE,
                                &MULTISET_DP_ENGINE, &PATHS_TIMES_TRAILS_ENGINE,
                                &LONGEST_TRAIL_ENGINE, &PROPAGATION_ENGINE, &SAT_ENGINE, NULL},
    .prunes = dominoes_prunes,
    .build_lean_model = dominoes_build_solver_model,
    .check = dominoes_check,
    .search = &CHAIN_SEARCH,
};
