#include "solve/general/backtrack.h"

#include "solve/general/probing.h"

enum { PATIENCE = 300, MOST_CONSTRAINTS_TO_SCAN = 2000, WORK_BETWEEN_CHECKS = 1 << 14 };
/* What the SAT solver may need. Without that much memory the walk goes on alone. */
enum { SAT_BASE_BYTES = 4 << 20, SAT_BYTES_PER_LITERAL = 512 };

Walk walk_new(const Region *region, Control *control) {
    const int32_t variables = region->model.variables.count;
    Walk walk = {.state = propagator_new(&region->model, true),
                 .control = control,
                 .tracer.seen = NEW(bool, variables),
                 .guide = NEW(Value, 2 * variables)};
    walk.jumps = region->model.constraints.count > MOST_CONSTRAINTS_TO_SCAN;
    walk.patience = PATIENCE + (walk.jumps ? variables / 4 : 0);
    walk.alive = walk.possible = propagate_facts(&walk.state, &(LiteralList){0});
    walk.root = walk.state.assigned;
    return walk;
}

static void drop_branches(Walk *walk, int32_t kept) {
    while (walk->branches.count > kept)
        blame_free(&walk->branches.at[--walk->branches.count].opposite);
}

void walk_free(Walk *walk) {
    drop_branches(walk, 0);
    blame_free(&walk->blame);
    free(walk->tracer.seen);
    LIST_FREE(&walk->tracer.causes);
    propagator_free(&walk->state);
    LIST_FREE(&walk->branches);
    sat_free(walk->sat);
    free(walk->guide);
}

/* A literal of the unmet constraint that has the fewest open; or NO_LITERAL. */
static Literal most_pressing(const Propagator *state) {
    const Model *model = state->model;
    const Constraint *tightest = NULL;
    int32_t fewest = INT32_MAX;
    for (int32_t i = 0; i < model->constraints.count && fewest > 2; i++) {
        const int32_t open = state->possible[i] - state->holding[i];
        if (open < fewest && state->holding[i] < model->constraints.at[i].low) {
            tightest = &model->constraints.at[i];
            fewest = open;
        }
    }
    for (int32_t i = 0; tightest != NULL && i < tightest->size; i++)
        if (state->values[model->literals.at[tightest->first + i]] == VALUE_UNKNOWN)
            return model->literals.at[tightest->first + i];
    return NO_LITERAL;
}

/* Opens a branch, and returns the literal to try; the state must have a variable open. */
static Literal open_branch(Walk *walk) {
    const Propagator *state = &walk->state;
    int32_t cursor =
        walk->branches.count > 0 ? walk->branches.at[walk->branches.count - 1].cursor : 0;
    while (state->values[literal_true(cursor)] != VALUE_UNKNOWN)
        cursor++;
    LIST_PUSH(&walk->branches, (Branch){.place = state->assigned, .cursor = cursor});
    if (walk->jumps)
        return literal_true(cursor);
    const Literal pressing = most_pressing(state);
    return pressing != NO_LITERAL ? pressing : literal_true(cursor);
}

static void choose(Walk *walk, Literal literal) {
    const int32_t before = walk->state.assigned;
    walk->alive = propagator_choose(&walk->state, literal);
    walk->dead_ends += !walk->alive;
    if (!walk->alive && walk->jumps)
        walk->blame = blame_conflict(&walk->tracer, &walk->state, walk->root);
    walk->work += 32 + walk->state.assigned - before;
}

static bool is_solved(const Walk *walk) {
    return walk->state.assigned == walk->state.model->variables.count;
}

void walk_enter(Walk *walk, int32_t slice, int32_t depth) {
    if (!walk->possible)
        return;
    propagator_undo(&walk->state, walk->root);
    drop_branches(walk, 0);
    blame_free(&walk->blame);
    walk->alive = true;
    for (; depth > 0 && walk->alive && !is_solved(walk); depth--, slice /= 2) {
        choose(walk, open_branch(walk) ^ (slice & 1));
        walk->branches.at[walk->branches.count - 1].last = true;
    }
    /* A solution reached early belongs to the first slice that leads there. */
    walk->alive = walk->alive && slice == 0;
    walk->barren = walk->branches.count;
    walk->dead_ends = 0;
}

/* Drops branches down to the latest that is to blame and has its opposite left to try. */
static Branch *retreat(Walk *walk) {
    for (; walk->branches.count > 0; drop_branches(walk, walk->branches.count - 1)) {
        Branch *branch = &walk->branches.at[walk->branches.count - 1];
        if (!blame_take_latest(&walk->blame, branch->place))
            continue;
        if (!branch->last)
            return branch;
        blame_merge(&walk->blame, &branch->opposite);
    }
    return NULL;
}

/* What a jump undoes was mostly not at fault, so it is tried the same way again. */
static bool backtrack(Walk *walk) {
    Branch *branch = retreat(walk);
    if (branch == NULL)
        return false;
    const Literal tried = walk->state.trail[branch->place];
    for (int32_t i = branch->place; walk->jumps && i < walk->state.assigned; i++)
        set_literal(walk->guide, walk->state.trail[i]);
    branch->last = true;
    branch->opposite = walk->blame;
    walk->blame = (Blame){0};
    if (walk->barren > walk->branches.count)
        walk->barren = walk->branches.count;
    propagator_undo(&walk->state, branch->place);
    choose(walk, literal_not(tried));
    return true;
}

static bool has_sat(Walk *walk) {
    const Model *model = walk->state.model;
    const size_t bytes =
        SAT_BASE_BYTES +
        (size_t)SAT_BYTES_PER_LITERAL * (size_t)(model->literals.count + model->variables.count);
    if (walk->sat == NULL && control_reserve(walk->control, bytes)) {
        control_release(walk->control, bytes);
        walk->sat = sat_for_model(model, (Encoding){0}, walk->control);
    }
    return walk->sat != NULL;
}

/* Starts the barren branch again, knowing whether it holds a solution. False if stopped. */
static bool consult_sat(Walk *walk) {
    walk->dead_ends = 0;
    if (!has_sat(walk))
        return true;
    if (walk->branches.count > walk->barren)
        propagator_undo(&walk->state, walk->branches.at[walk->barren].place);
    drop_branches(walk, walk->barren);
    LiteralList chosen = {0};
    for (int32_t i = 0; i < walk->barren; i++)
        LIST_PUSH(&chosen, walk->state.trail[walk->branches.at[i].place]);
    const Outcome outcome = sat_run(walk->sat, span_of(&chosen));
    LIST_FREE(&chosen);
    walk->alive = outcome != OUTCOME_UNSOLVABLE;
    if (outcome == OUTCOME_SOLVED) {
        free(walk->guide);
        walk->guide = COPY(Value, sat_values(walk->sat), 2 * walk->state.model->variables.count);
    }
    return outcome != OUTCOME_STOPPED;
}

static bool should_stop(Walk *walk) {
    if (walk->work < WORK_BETWEEN_CHECKS)
        return false;
    walk->work = 0;
    return control_stopped(walk->control);
}

Outcome walk_next(Walk *walk) {
    while (!should_stop(walk)) {
        if (!walk->alive) {
            if (!backtrack(walk))
                return OUTCOME_UNSOLVABLE;
        } else if (is_solved(walk)) {
            walk->alive = false;
            walk->barren = INT32_MAX;
            walk->dead_ends = 0;
            return OUTCOME_SOLVED;
        } else if (walk->dead_ends < walk->patience) {
            const Literal literal = open_branch(walk);
            choose(walk, literal ^ (walk->guide[literal] == VALUE_FALSE));
        } else if (walk->gives_up || !consult_sat(walk)) {
            break;
        }
    }
    return OUTCOME_STOPPED;
}

Outcome walk_to_example(const Region *region, Control *control, Census *census) {
    Walk walk = walk_new(region, control);
    const Outcome outcome = walk_next(&walk);
    if (outcome == OUTCOME_SOLVED)
        census_add_example(census, region, walk.state.values);
    walk_free(&walk);
    return outcome;
}
