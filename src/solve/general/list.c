/* Lists the solutions of any puzzle with a model. */
#include "solve/general.h"

#include "solve/frontier/diagram.h"
#include "solve/general/backtrack.h"
#include "solve/general/decomposition.h"
#include "solve/general/frontier.h"

enum { LONGEST_OPENING = 32 };

typedef struct {
    const Region *whole;
    Split rest; /* as one region at most */
    Goal goal;  /* for that region */
    Control *control;
    Visitor visit;
    void *context;
    Grid solution;
    LIST(Grid) opening; /* shown already, by another method */
} Listing;

static bool show(Listing *listing, const Value *values) {
    for (int32_t i = 0; i < listing->rest.regions.count; i++) {
        const Region *region = &listing->rest.regions.at[i];
        for (int32_t variable = 0; variable < region->model.variables.count; variable++)
            set_literal(
                listing->rest.values,
                literal_of(region->origin[variable], values[literal_true(variable)] == VALUE_TRUE));
    }
    model_write_solution(&listing->whole->model, listing->rest.values, &listing->solution);
    for (int32_t i = 0; i < listing->opening.count; i++)
        if (grid_equal(&listing->opening.at[i], &listing->solution))
            return true;
    return listing->visit(listing->context, &listing->solution);
}

static CountStatus list_paths(Listing *listing, const SweepPlan *plan, Diagram *diagram) {
    Value *values = NEW(Value, 2 * listing->rest.regions.at[0].model.variables.count);
    CountStatus status = COUNT_EXACT;
    while (status == COUNT_EXACT && diagram_next(diagram)) {
        Word state[MOST_STATE_WORDS] = {0};
        for (int32_t step = 0; step < diagram->steps; step++)
            sweep_plan_replay(plan, step, diagram->choices[step], state, values);
        if (control_stopped(listing->control))
            status = COUNT_STOPPED;
        else if (!show(listing, values))
            status = COUNT_LIMIT;
    }
    free(values);
    return status;
}

static bool list_by_sweep(Listing *listing, CountStatus *status) {
    SweepPlan plan;
    if (!plan_region(&listing->rest.regions.at[0], EFFORT_FAIR, listing->control, &plan))
        return false;
    const Machine machine = sweep_plan_machine(&plan);
    Diagram diagram;
    const bool built = diagram_build(&machine, listing->goal, listing->control, &diagram);
    if (built)
        *status = list_paths(listing, &plan, &diagram);
    diagram_free(&diagram);
    sweep_plan_free(&plan);
    return built;
}

/* Starts from `first`, unless that is NULL. A brief walk ends, as if stopped, after an opening. */
static CountStatus list_by_walk(Listing *listing, const Grid *first, bool brief) {
    const Region *region = &listing->rest.regions.at[0];
    Walk walk = walk_new(region, listing->control);
    walk.gives_up = brief;
    for (int32_t index = 0; first != NULL && index < region->model.variables.count; index++) {
        const Variable variable = region->model.variables.at[index];
        set_literal(walk.guide, literal_of(index, first->at[variable.cell] == variable.if_true));
    }
    Outcome outcome = walk_next(&walk);
    while (outcome == OUTCOME_SOLVED && show(listing, walk.state.values)) {
        if (brief)
            LIST_PUSH(&listing->opening, grid_copy(&listing->solution));
        const bool ends = brief && listing->opening.count == LONGEST_OPENING;
        outcome = ends || control_stopped(listing->control) ? OUTCOME_STOPPED : walk_next(&walk);
    }
    walk_free(&walk);
    if (outcome == OUTCOME_SOLVED)
        return COUNT_LIMIT;
    return outcome == OUTCOME_STOPPED ? COUNT_STOPPED : COUNT_EXACT;
}

/* A search soon finds some solutions near the first, but is poor at finding all that have a number
 * of pieces. So it only opens, and a sweep gives the rest if it can. */
static CountStatus list_sized(Listing *listing, const Answer *first) {
    const int32_t pieces = first->value - listing->rest.pieces;
    region_bound_pieces(&listing->rest.regions.at[0], pieces, pieces);
    CountStatus status = list_by_walk(listing, &first->position, true);
    if (status == COUNT_STOPPED && !list_by_sweep(listing, &status) &&
        !control_stopped(listing->control))
        status = list_by_walk(listing, &first->position, false);
    return status;
}

static CountStatus list_rest(Listing *listing, const Puzzle *puzzle) {
    if (listing->rest.regions.count == 0) {
        const bool meets = listing->goal.kind != GOAL_EXACT || listing->goal.pieces == 0;
        return !meets || show(listing, NULL) ? COUNT_EXACT : COUNT_LIMIT;
    }
    if (listing->goal.kind == GOAL_ANY)
        return list_by_walk(listing, NULL, false);
    Answer first = solve_puzzle(puzzle, &(SolveOptions){0}, listing->control);
    CountStatus status = first.outcome == OUTCOME_STOPPED ? COUNT_STOPPED : COUNT_EXACT;
    if (first.outcome == OUTCOME_SOLVED)
        status = list_sized(listing, &first);
    answer_free(&first);
    return status;
}

CountStatus general_list(const Puzzle *puzzle, Control *control, Visitor visit, void *context) {
    Dissection job = dissect(puzzle, TRANSFORM_NONE, control);
    CountStatus status = COUNT_EXACT;
    if (job.split.possible) {
        Listing listing = {.whole = &job.whole,
                           .rest = split_join(&job.whole, &job.split, control),
                           .goal = {puzzle->goal.kind, puzzle->goal.pieces - job.split.pieces},
                           .control = control,
                           .visit = visit,
                           .context = context,
                           .solution = grid_copy(&puzzle->position)};
        status = list_rest(&listing, puzzle);
        for (int32_t i = 0; i < listing.opening.count; i++)
            grid_free(&listing.opening.at[i]);
        LIST_FREE(&listing.opening);
        grid_free(&listing.solution);
        split_free(&listing.rest);
    }
    dissection_free(&job);
    return status;
}
