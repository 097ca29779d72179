#include "solve/general.h"

#include "solve/frontier/component_dp.h"
#include "solve/frontier/diagram.h"
#include "solve/general/backtrack.h"
#include "solve/general/decomposition.h"

enum { LONGEST_OPENING = 32 };

typedef struct {
    const SolverJob *job;
    Decomposition rest; /* as one component at most */
    Goal goal;          /* for that component */

    Grid solution;
    LIST(Grid) opening; /* shown already, by another method */
} ModelListing;

static bool show(ModelListing *listing, const Value *values) {
    decomposition_write(&listing->rest, values, &listing->solution);
    for (int32_t i = 0; i < listing->opening.count; i++)
        if (grid_equal(&listing->opening.at[i], &listing->solution))
            return true;
    return listing->job->visit(listing->job->context, &listing->solution);
}

static CountStatus list_paths(ModelListing *listing, const StateProgram *program,
                              Diagram *diagram) {
    Value *values = NEW(Value, 2 * listing->rest.components.at[0].model.variables.count);
    CountStatus status = COUNT_EXACT;
    while (status == COUNT_EXACT && diagram_next(diagram)) {
        Word state[MOST_STATE_WORDS] = {0};
        for (int32_t step = 0; step < diagram->steps; step++)
            program_replay(program, step, diagram->choices[step], state, values);
        if (control_stopped(listing->job->control))
            status = COUNT_STOPPED;
        else if (!show(listing, values))
            status = COUNT_LIMIT;
    }
    free(values);
    return status;
}

static bool list_by_diagram(ModelListing *listing, CountStatus *status) {
    StateProgram program;
    if (!component_compile(&listing->rest.components.at[0], DP_FAIR, listing->job->control,
                           &program))
        return false;
    const Automaton automaton = program_automaton(&program);
    Diagram diagram;
    const bool built = diagram_build(&automaton, listing->goal, listing->job->control, &diagram);
    if (built)
        *status = list_paths(listing, &program, &diagram);
    diagram_free(&diagram);
    program_free(&program);
    return built;
}

/* Starts from `first`, unless that is NULL. A brief search ends, as if stopped, after an opening.
 */
static CountStatus list_by_backtracking(ModelListing *listing, const Grid *first, bool brief) {
    const Component *component = &listing->rest.components.at[0];
    SolutionCursor search = cursor_new(component, listing->job->control);
    search.gives_up = brief;
    for (int32_t index = 0; first != NULL && index < component->model.variables.count; index++)
        set_literal(search.guide, model_literal_in(&component->model, index, first));
    Outcome outcome = cursor_next(&search);
    while (outcome == OUTCOME_SOLVED && show(listing, search.state.values)) {
        if (brief)
            LIST_PUSH(&listing->opening, grid_copy(&listing->solution));
        const bool ends = brief && listing->opening.count == LONGEST_OPENING;
        outcome =
            ends || control_stopped(listing->job->control) ? OUTCOME_STOPPED : cursor_next(&search);
    }
    cursor_free(&search);
    if (outcome == OUTCOME_SOLVED)
        return COUNT_LIMIT;
    return outcome == OUTCOME_STOPPED ? COUNT_STOPPED : COUNT_EXACT;
}

/* A search soon finds some solutions near the first, but is poor at finding all that have a number
 * of pieces. So it only opens, and the DP gives the rest if it can. */
static CountStatus list_sized(ModelListing *listing, const Answer *first) {
    const int32_t pieces = first->value - listing->rest.pieces;
    component_bound_pieces(&listing->rest.components.at[0], pieces, pieces);
    CountStatus status = list_by_backtracking(listing, &first->position, true);
    if (status == COUNT_STOPPED && !list_by_diagram(listing, &status) &&
        !control_stopped(listing->job->control))
        status = list_by_backtracking(listing, &first->position, false);
    return status;
}

static CountStatus list_rest(ModelListing *listing) {
    if (listing->rest.components.count == 0) {
        const bool meets = listing->goal.kind != GOAL_EXACT || listing->goal.pieces == 0;
        return !meets || show(listing, NULL) ? COUNT_EXACT : COUNT_LIMIT;
    }
    if (listing->goal.kind == GOAL_ANY)
        return list_by_backtracking(listing, NULL, false);
    const SolverJob *job = listing->job;
    Answer first = job->dispatcher->solve(job->puzzle, &(SolveOptions){0}, listing->job->control);
    CountStatus status = first.outcome == OUTCOME_STOPPED ? COUNT_STOPPED : COUNT_EXACT;
    if (first.outcome == OUTCOME_SOLVED)
        status = list_sized(listing, &first);
    answer_free(&first);
    return status;
}

bool general_list(const SolverJob *job, CountStatus *status) {
    const Puzzle *puzzle = job->puzzle;
    Decomposition parts = decompose_puzzle(puzzle, TRANSFORM_NONE, job->control);
    *status = COUNT_EXACT;
    if (parts.possible) {
        ModelListing listing = {.job = job,
                                .rest = decomposition_join(&parts, job->control),
                                .goal = {puzzle->goal.kind, puzzle->goal.pieces - parts.pieces},
                                .solution = grid_copy(&puzzle->position)};
        *status = list_rest(&listing);
        for (int32_t i = 0; i < listing.opening.count; i++)
            grid_free(&listing.opening.at[i]);
        LIST_FREE(&listing.opening);
        grid_free(&listing.solution);
        decomposition_free(&listing.rest);
    }
    decomposition_free(&parts);
    return true;
}
