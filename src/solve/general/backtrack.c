#include "solve/general/backtrack.h"

#include "solve/thresholds.h"

enum { MOST_DEAD_ENDS = 300, TICKS_PER_CHOICE = 8 };
/* What the SAT solver may need. Without that much memory the search goes on alone. */
enum { SAT_BASE_BYTES = 4 << 20, SAT_BYTES_PER_LITERAL = 512 };

SolutionCursor cursor_new(const Component *component, Control *control) {
    const int32_t variables = component->model.variables.count;
    SolutionCursor search = {.state = propagator_new(&component->model, true),
                             .control = control,
                             .budget = budget_of(control, UNLIMITED_TICKS),
                             .tracer.seen = NEW(bool, variables),
                             .guide = NEW(Value, 2 * variables)};
    search.jumps = component->model.constraints.count > MOST_CONSTRAINTS_TO_SCAN;
    search.most_dead_ends = MOST_DEAD_ENDS + (search.jumps ? variables / 4 : 0);
    search.alive = search.possible = propagator_start_with(&search.state, (Span){0});
    search.root = search.state.assigned;
    return search;
}

static void drop_branches(SolutionCursor *search, int32_t kept) {
    while (search->branches.count > kept)
        conflict_set_free(&search->branches.at[--search->branches.count].opposite);
}

void cursor_free(SolutionCursor *search) {
    drop_branches(search, 0);
    conflict_set_free(&search->conflicts);
    free(search->tracer.seen);
    LIST_FREE(&search->tracer.causes);
    propagator_free(&search->state);
    LIST_FREE(&search->branches);
    sat_free(search->sat);
    free(search->guide);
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
static Literal open_branch(SolutionCursor *search) {
    const Propagator *state = &search->state;
    int32_t cursor =
        search->branches.count > 0 ? search->branches.at[search->branches.count - 1].cursor : 0;
    while (state->values[literal_true(cursor)] != VALUE_UNKNOWN)
        cursor++;
    LIST_PUSH(&search->branches, (ChoicePoint){.place = state->assigned, .cursor = cursor});
    if (search->jumps)
        return literal_true(cursor);
    const Literal pressing = most_pressing(state);
    return pressing != NO_LITERAL ? pressing : literal_true(cursor);
}

static void choose(SolutionCursor *search, Literal literal) {
    const int32_t before = search->state.assigned;
    search->alive = propagator_choose(&search->state, literal);
    search->dead_ends += !search->alive;
    if (!search->alive && search->jumps)
        search->conflicts = conflict_set_of(&search->tracer, &search->state, search->root);
    budget_spend(&search->budget, TICKS_PER_CHOICE + search->state.assigned - before);
}

static bool is_solved(const SolutionCursor *search) {
    return search->state.assigned == search->state.model->variables.count;
}

void cursor_enter(SolutionCursor *search, int32_t slice, int32_t depth) {
    if (!search->possible)
        return;
    propagator_undo(&search->state, search->root);
    drop_branches(search, 0);
    conflict_set_free(&search->conflicts);
    search->alive = true;
    for (; depth > 0 && search->alive && !is_solved(search); depth--, slice /= 2) {
        choose(search, open_branch(search) ^ (slice & 1));
        search->branches.at[search->branches.count - 1].last = true;
    }
    /* A solution reached early belongs to the first slice that leads there. */
    search->alive = search->alive && slice == 0;
    search->fruitless = search->branches.count;
    search->dead_ends = 0;
}

/* Drops branches down to the latest that is to blame and has its opposite left to try. */
static ChoicePoint *retreat(SolutionCursor *search) {
    for (; search->branches.count > 0; drop_branches(search, search->branches.count - 1)) {
        ChoicePoint *branch = &search->branches.at[search->branches.count - 1];
        if (!conflict_set_take_latest(&search->conflicts, branch->place))
            continue;
        if (!branch->last)
            return branch;
        conflict_set_merge(&search->conflicts, &branch->opposite);
    }
    return NULL;
}

/* What a jump undoes was mostly not at fault, so it is tried the same way again. */
static bool backtrack(SolutionCursor *search) {
    ChoicePoint *branch = retreat(search);
    if (branch == NULL)
        return false;
    const Literal tried = search->state.trail[branch->place];
    for (int32_t i = branch->place; search->jumps && i < search->state.assigned; i++)
        set_literal(search->guide, search->state.trail[i]);
    branch->last = true;
    branch->opposite = search->conflicts;
    search->conflicts = (ConflictSet){0};
    if (search->fruitless > search->branches.count)
        search->fruitless = search->branches.count;
    propagator_undo(&search->state, branch->place);
    choose(search, literal_not(tried));
    return true;
}

static bool has_sat(SolutionCursor *search) {
    const Model *model = search->state.model;
    const size_t bytes =
        SAT_BASE_BYTES +
        (size_t)SAT_BYTES_PER_LITERAL * (size_t)(model->literals.count + model->variables.count);
    if (search->sat == NULL && control_reserve(search->control, bytes)) {
        control_release(search->control, bytes);
        search->sat = sat_for_model(model, (Encoding){0}, search->control);
    }
    return search->sat != NULL;
}

/* Starts the fruitless branch again, knowing whether it holds a solution. Nothing under it has been
 * given yet, so no solution comes twice. False if stopped. */
static bool consult_sat(SolutionCursor *search) {
    search->dead_ends = 0;
    if (!has_sat(search))
        return true;
    if (search->branches.count > search->fruitless)
        propagator_undo(&search->state, search->branches.at[search->fruitless].place);
    drop_branches(search, search->fruitless);
    LiteralList chosen = {0};
    for (int32_t i = 0; i < search->fruitless; i++)
        LIST_PUSH(&chosen, search->state.trail[search->branches.at[i].place]);
    const Outcome outcome = sat_run(search->sat, span_of(&chosen));
    LIST_FREE(&chosen);
    search->alive = outcome != OUTCOME_UNSOLVABLE;
    if (outcome == OUTCOME_SOLVED) {
        free(search->guide);
        search->guide =
            COPY(Value, sat_values(search->sat), 2 * search->state.model->variables.count);
    }
    return outcome != OUTCOME_STOPPED;
}

Outcome cursor_next(SolutionCursor *search) {
    while (!budget_is_spent(&search->budget)) {
        if (!search->alive) {
            if (!backtrack(search))
                return OUTCOME_UNSOLVABLE;
        } else if (is_solved(search)) {
            search->alive = false;
            search->fruitless = INT32_MAX;
            search->dead_ends = 0;
            return OUTCOME_SOLVED;
        } else if (search->dead_ends < search->most_dead_ends) {
            const Literal literal = open_branch(search);
            choose(search, literal ^ (search->guide[literal] == VALUE_FALSE));
        } else if (search->gives_up || !consult_sat(search)) {
            break;
        }
    }
    return OUTCOME_STOPPED;
}

Outcome backtrack_to_witness(const Component *component, Control *control, Histogram *histogram) {
    SolutionCursor search = cursor_new(component, control);
    const Outcome outcome = cursor_next(&search);
    if (outcome == OUTCOME_SOLVED)
        histogram_add_witness(histogram, component, search.state.values);
    cursor_free(&search);
    return outcome;
}
