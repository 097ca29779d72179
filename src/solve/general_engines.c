/* The rows for the engines that read the model. */
#include "solve/engine.h"
#include "solve/general.h"
#include "solve/sat.h"

static bool solve_by_frontier(const SolverJob *job, Answer *answer) {
    *answer = general_solve(job->puzzle, job->control);
    return true;
}

static bool count_by_frontier(const SolverJob *job, Count *count) {
    general_count(job->puzzle, job->count.limit, job->control, count);
    return true;
}

static bool list_by_frontier(const SolverJob *job, CountStatus *status) {
    *status = general_list(job->puzzle, job->control, job->visit, job->context);
    return true;
}

const Engine FRONTIER_ENGINE = {.name = "frontier",
                                .applies = puzzle_has_model,
                                .needs = "rules that can be stated as constraints",
                                .takes = TAKES_OPTIMA,
                                .solve = solve_by_frontier,
                                .count = count_by_frontier,
                                .list = list_by_frontier};

static bool solve_by_sat(const SolverJob *job, Answer *answer) {
    *answer = sat_solve(job->puzzle, &job->solve, job->control);
    return true;
}

const Engine SAT_ENGINE = {.name = "SAT",
                           .applies = puzzle_has_model,
                           .needs = "rules that can be stated as constraints",
                           .solve = solve_by_sat};
