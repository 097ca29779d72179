#include "solve/general.h"

#include "solve/frontier/component_dp.h"
#include "solve/general/decomposition.h"

double general_dp_cost(const Puzzle *puzzle, Control *control) {
    Decomposition parts = decompose_puzzle(puzzle, TRANSFORM_NONE, control);
    double cost = 0;
    for (int32_t i = 0; i < parts.components.count; i++)
        cost += component_dp_cost(&parts.components.at[i], control);
    decomposition_free(&parts);
    return cost;
}

bool general_is_narrow(const Puzzle *puzzle, Control *control) {
    Decomposition parts = decompose_puzzle(puzzle, TRANSFORM_NONE, control);
    bool narrow = true;
    for (int32_t i = 0; i < parts.components.count && narrow; i++) {
        StateProgram program = {0};
        narrow = component_compile(&parts.components.at[i], DP_FAIR, control, &program);
        program_free(&program);
    }
    decomposition_free(&parts);
    return narrow;
}

static bool solve(const SolverJob *job, Answer *answer) {
    *answer = general_solve(job->puzzle, job->control);
    return true;
}

static bool count(const SolverJob *job, Count *result) {
    general_count(job->puzzle, TRANSFORM_NONE, job->count.limit, job->control, result);
    return true;
}

/* Components are cut out cell by cell, which a Notation does not allow. */
static bool has_plain_model(const Puzzle *puzzle) {
    return puzzle_has_model(puzzle) && kind_has_position_grid(puzzle->kind);
}

const Engine FRONTIER_ENGINE = {.name = "frontier",
                                .applies = has_plain_model,
                                .needs = "constraints on what each cell holds",
                                .takes = TAKES_OPTIMA,
                                .solve = solve,
                                .count = count,
                                .list = general_list};
