/* Lists the solutions of any puzzle with a model. */
#include "solve/count/engine.h"

#include "solve/count/diagram.h"
#include "solve/count/dissection.h"
#include "solve/count/find.h"
#include "solve/count/survey.h"
#include "solve/count/walk.h"

typedef struct {
    const Region *whole;
    Split rest; /* as one region at most */
    Goal goal;  /* for that region */
    Control *control;
    Visitor visit;
    void *context;
    Grid solution;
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
    if (!plan_region(&listing->rest.regions.at[0], EFFORT_FULL, listing->control, &plan))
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

static CountStatus list_by_walk(Listing *listing) {
    Walk walk = walk_new(&listing->rest.regions.at[0], listing->control);
    Outcome outcome = walk_next(&walk);
    while (outcome == OUTCOME_SOLVED && show(listing, walk.state.values))
        outcome = control_stopped(listing->control) ? OUTCOME_STOPPED : walk_next(&walk);
    walk_free(&walk);
    return outcome == OUTCOME_SOLVED    ? COUNT_LIMIT
           : outcome == OUTCOME_STOPPED ? COUNT_STOPPED
                                        : COUNT_EXACT;
}

/* A search is poor at meeting a number of pieces, so under such a goal a sweep goes first. */
static CountStatus list_rest(Listing *listing, Split *split, Goal goal) {
    CountStatus status = COUNT_EXACT;
    if (listing->rest.regions.count == 0) {
        const bool meets = goal.kind != GOAL_EXACT || listing->goal.pieces == 0;
        return !meets || show(listing, NULL) ? COUNT_EXACT : COUNT_LIMIT;
    }
    if (goal.kind == GOAL_ANY)
        return list_by_walk(listing);
    if (list_by_sweep(listing, &status))
        return status;
    int32_t pieces = listing->goal.pieces;
    if (goal_optimises(goal)) {
        const Outcome outcome =
            find_solution(listing->whole, split, goal, listing->control).outcome;
        if (outcome != OUTCOME_SOLVED)
            return outcome == OUTCOME_STOPPED ? COUNT_STOPPED : COUNT_EXACT;
        pieces = region_pieces(listing->whole, split->values) - split->pieces;
    }
    region_bound_pieces(&listing->rest.regions.at[0], pieces, pieces);
    return list_by_walk(listing);
}

CountStatus engine_list(const Puzzle *puzzle, Control *control, Visitor visit, void *context) {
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
        status = list_rest(&listing, &job.split, puzzle->goal);
        grid_free(&listing.solution);
        split_free(&listing.rest);
    }
    dissection_free(&job);
    return status;
}
