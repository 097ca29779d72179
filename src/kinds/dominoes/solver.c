#include "kinds/dominoes/board/rules.h"
#include "kinds/dominoes/both_ends.h"
#include "kinds/dominoes/parts.h"
#include "kinds/dominoes/plan.h"
#include "kinds/dominoes/trail.h"

/* Every beginning of a chain is a chain, so the longest trail serves for any length. */
static bool solve(const SolverJob *job, Answer *answer) {
    const Puzzle *puzzle = job->puzzle;
    const bool any = puzzle->goal.kind == GOAL_ANY;
    ChainPlan plan = plan_new(puzzle, any ? ROUNDS_GLANCE : ROUNDS_FULL, job->control);
    const Remainder *rest = &plan.rest;
    const int32_t stones = route_length(&plan.route);
    answer->outcome = plan.outcome;
    if (plan.outcome != OUTCOME_UNSOLVABLE && stones >= rest->fewest) {
        uint8_t *pips = longest_walk(&rest->left, rest->pips);
        answer->position = plan_lay(&plan, pips, stones);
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
    const SolverJob *job;
    ChainPlan plan;
    Multigraph left;
    uint8_t *pips;
} SequenceListing;

static bool show(const SequenceListing *listing, int32_t stones) {
    Grid solution = plan_lay(&listing->plan, listing->pips, stones);
    const bool wants_more = listing->job->visit(listing->job->context, &solution);
    grid_free(&solution);
    return wants_more;
}

/* Does the stone that would come after so many lead to a solution? */
static bool leads_on(const SequenceListing *listing, int32_t stones, Stone stone) {
    return stones < route_length(&listing->plan.route) &&
           multigraph_copies(&listing->left, stone) > 0 &&
           stone_leads_on(&listing->left, stone, plan_fewest(&listing->plan) - stones);
}

/* A chain may be too long for the stack, so this backtracks in a loop. */
static CountStatus list_from(SequenceListing *listing, int32_t start) {
    uint8_t *pips = listing->pips;
    pips[0] = (uint8_t)start;
    for (int32_t stones = 0, far = 0; !control_stopped(listing->job->control);) {
        while (far < PIPS && !leads_on(listing, stones, (Stone){pips[stones], far}))
            far++;
        if (far < PIPS) {
            multigraph_add(&listing->left, (Stone){pips[stones], far}, -1);
            pips[++stones] = (uint8_t)far;
            far = 0;
            if (stones >= plan_fewest(&listing->plan) && !show(listing, stones))
                return COUNT_LIMIT;
        } else if (stones > 0) {
            far = pips[stones--];
            multigraph_add(&listing->left, (Stone){pips[stones], far++}, 1);
        } else {
            return COUNT_EXACT;
        }
    }
    return COUNT_STOPPED;
}

static bool list(const SolverJob *job, CountStatus *status) {
    if (has_board_model(job->puzzle))
        return false;
    ChainPlan plan = plan_new(job->puzzle, ROUNDS_FULL, job->control);
    *status = plan.outcome == OUTCOME_STOPPED ? COUNT_STOPPED : COUNT_EXACT;
    if (plan.outcome == OUTCOME_SOLVED) {
        SequenceListing listing = {job, plan, plan.rest.left,
                                   NEW(uint8_t, route_length(&plan.route) + 1)};
        if (plan_fewest(&plan) == 0 && !show(&listing, 0))
            *status = COUNT_LIMIT;
        for (int32_t start = 0; start < PIPS && *status == COUNT_EXACT; start++)
            if (pips_fit(plan.rest.pips, start))
                *status = list_from(&listing, start);
        /* Among the walls of a board too large for a model, other routes are solutions too. */
        if (*status == COUNT_EXACT && !is_empty_board(job->puzzle))
            *status = COUNT_STOPPED;
        free(listing.pips);
    }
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
