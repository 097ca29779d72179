#include "solve/propagator.h"

Propagator propagator_new(const Model *model, bool uses_implied) {
    const int32_t variables = model->variables.count;
    Propagator state = {.model = model,
                        .uses_implied = uses_implied,
                        .values = NEW(Value, 2 * variables),
                        .reasons = NEW(int32_t, variables),
                        .places = NEW(int32_t, variables),
                        .holding = NEW(int32_t, model->constraints.count),
                        .possible = NEW(int32_t, model->constraints.count),
                        .trail = NEW(Literal, variables)};
    for (int32_t index = 0; index < model->constraints.count; index++)
        state.possible[index] = model->constraints.at[index].size;
    if (model->edges != NULL) {
        state.forest = union_find_new(model->vertex_count);
        state.incidence = incidence_new(model);
        state.joins = NEW(bool, variables);
    }
    return state;
}

void propagator_free(Propagator *state) {
    free(state->values);
    free(state->reasons);
    free(state->places);
    free(state->holding);
    free(state->possible);
    free(state->trail);
    free(state->joins);
    LIST_FREE(&state->pending);
    union_find_free(&state->forest);
    incidence_free(&state->incidence);
    *state = (Propagator){0};
}

void propagator_assign(Propagator *state, Literal literal, int32_t reason) {
    if (state->values[literal] != VALUE_UNKNOWN)
        return;
    set_literal(state->values, literal);
    state->reasons[literal_variable(literal)] = reason;
    state->places[literal_variable(literal)] = state->assigned;
    state->trail[state->assigned++] = literal;
}

static void fail(Propagator *state, int32_t conflict, Literal culprit) {
    state->failed = true;
    state->conflict = conflict;
    state->culprit = culprit;
}

static void decide_rest(Propagator *state, int32_t index, bool hold) {
    const Span literals = model_literals(state->model, &state->model->constraints.at[index]);
    for (int32_t i = 0; i < literals.count; i++)
        propagator_assign(state, hold ? literals.at[i] : literal_not(literals.at[i]), index);
}

static bool is_obvious(const Propagator *state, int32_t index, bool hold) {
    const Constraint *constraint = &state->model->constraints.at[index];
    if (!constraint->rule->obvious || !hold || state->model->notation == NULL)
        return constraint->rule->obvious && !hold;
    const Span literals = model_literals(state->model, constraint);
    for (int32_t i = 0; i < literals.count; i++)
        if (state->values[literals.at[i]] == VALUE_UNKNOWN && !literal_is_negated(literals.at[i]))
            return false;
    return true;
}

static void conclude(Propagator *state, int32_t index, bool hold) {
    if (state->defers && !is_obvious(state, index, hold))
        LIST_PUSH(&state->pending, (Inference){.reason = index});
    else
        decide_rest(state, index, hold);
}

static void revise(Propagator *state, int32_t index, Literal cause) {
    const Constraint *constraint = &state->model->constraints.at[index];
    const int32_t holding = state->holding[index];
    const int32_t possible = state->possible[index];
    if (state->failed || (!state->uses_implied && constraint->rule->implied))
        return;
    if (holding > constraint->high || possible < constraint->low)
        fail(state, index, cause);
    else if (holding < possible && holding == constraint->high)
        conclude(state, index, false);
    else if (holding < possible && possible == constraint->low)
        conclude(state, index, true);
}

void propagator_revise(Propagator *state, int32_t index) {
    revise(state, index, NO_LITERAL);
}

void propagator_infer(Propagator *state, Inference inference) {
    const int32_t index = inference.reason;
    if (index == REASON_LOOP) {
        propagator_assign(state, inference.literal, REASON_LOOP);
    } else if (state->holding[index] == state->model->constraints.at[index].high) {
        decide_rest(state, index, false);
    } else if (state->possible[index] == state->model->constraints.at[index].low) {
        decide_rest(state, index, true);
    }
}

/* The counts are kept up even after a failure, so that undoing a literal is always the same. */
static void count_literal(Propagator *state, Literal literal) {
    const Constraint *constraints = state->model->constraints.at;
    const Span gains = model_occurrences(state->model, literal);
    for (int32_t i = 0; i < gains.count; i++)
        if (++state->holding[gains.at[i]] >= constraints[gains.at[i]].high)
            revise(state, gains.at[i], literal);
    const Span losses = model_occurrences(state->model, literal_not(literal));
    for (int32_t i = 0; i < losses.count; i++)
        if (--state->possible[losses.at[i]] <= constraints[losses.at[i]].low)
            revise(state, losses.at[i], literal);
}

static void uncount_literal(Propagator *state, Literal literal) {
    const Span gains = model_occurrences(state->model, literal);
    for (int32_t i = 0; i < gains.count; i++)
        state->holding[gains.at[i]]--;
    const Span losses = model_occurrences(state->model, literal_not(literal));
    for (int32_t i = 0; i < losses.count; i++)
        state->possible[losses.at[i]]++;
}

/* Once two trees are one, any other edge between them would close a loop. */
static void forbid_edges_between(Propagator *state, int32_t small_root, int32_t large_root) {
    const Incidence *incidence = &state->incidence;
    int32_t vertex = small_root;
    do {
        for (int32_t i = incidence->first[vertex]; i < incidence->first[vertex + 1]; i++) {
            const Literal literal = incidence->literals[i];
            const int32_t other = edge_other_end(state->model->edges[literal], vertex);
            if (state->values[literal] != VALUE_UNKNOWN ||
                union_find_root(&state->forest, other) != large_root)
                continue;
            if (state->defers)
                LIST_PUSH(&state->pending, (Inference){REASON_LOOP, literal_not(literal)});
            else
                propagator_assign(state, literal_not(literal), REASON_LOOP);
        }
        vertex = state->forest.next[vertex];
    } while (vertex != small_root);
}

static bool draw_edge(Propagator *state, Literal literal) {
    const int32_t a = union_find_root(&state->forest, state->model->edges[literal].from);
    const int32_t b = union_find_root(&state->forest, state->model->edges[literal].to);
    if (a == b) {
        fail(state, REASON_LOOP, literal);
        return false;
    }
    const bool a_is_smaller = state->forest.size[a] < state->forest.size[b];
    forbid_edges_between(state, a_is_smaller ? a : b, a_is_smaller ? b : a);
    return union_find_join(&state->forest, a, b);
}

bool propagator_run(Propagator *state) {
    while (!state->failed && state->propagated < state->assigned) {
        const int32_t place = state->propagated++;
        count_literal(state, state->trail[place]);
        if (state->joins != NULL)
            state->joins[place] = !state->failed &&
                                  model_joins(state->model, state->trail[place]) &&
                                  draw_edge(state, state->trail[place]);
    }
    return !state->failed;
}

static void record_choice(Propagator *state, Literal literal) {
    propagator_assign(state, literal, REASON_CHOSEN);
    if (state->values[literal] == VALUE_FALSE && !state->failed)
        fail(state, REASON_CHOSEN, literal);
}

bool propagator_choose(Propagator *state, Literal literal) {
    record_choice(state, literal);
    return propagator_run(state);
}

bool propagator_start_with(Propagator *state, Span facts) {
    for (int32_t i = 0; i < facts.count; i++)
        record_choice(state, facts.at[i]);
    for (int32_t index = 0; index < state->model->constraints.count; index++)
        revise(state, index, NO_LITERAL);
    return propagator_run(state);
}

bool propagator_start(Propagator *state, const Grid *position) {
    LiteralList facts = {0};
    model_read_position(state->model, position, &facts);
    const bool possible = propagator_start_with(state, span_of(&facts));
    LIST_FREE(&facts);
    return possible;
}

void propagator_undo(Propagator *state, int32_t assigned) {
    while (state->assigned > assigned) {
        const int32_t place = --state->assigned;
        const Literal literal = state->trail[place];
        state->values[literal] = state->values[literal_not(literal)] = VALUE_UNKNOWN;
        if (place >= state->propagated)
            continue;
        state->propagated = place;
        uncount_literal(state, literal);
        if (state->joins != NULL && state->joins[place])
            union_find_undo(&state->forest);
    }
    state->failed = false;
}

/* Appends, as literals of the trail, those of a constraint that had `value` before a place. */
static void add_decided(const Propagator *state, int32_t index, Value value, int32_t before,
                        LiteralList *causes) {
    const Span literals = model_literals(state->model, &state->model->constraints.at[index]);
    for (int32_t i = 0; i < literals.count; i++) {
        const Literal literal = literals.at[i];
        if (state->values[literal] == value && state->places[literal_variable(literal)] < before)
            LIST_PUSH(causes, value == VALUE_TRUE ? literal : literal_not(literal));
    }
}

static void add_loop(const Propagator *state, Literal closing, LiteralList *causes) {
    const Drawn drawn = {.values = state->values,
                         .places = state->places,
                         .before = state->places[literal_variable(closing)]};
    find_loop(state->model, &state->incidence, drawn, closing, causes);
}

Finding propagator_finding(const Propagator *state, Literal literal) {
    const Span constraints = model_occurrences(state->model, literal);
    for (int32_t i = 0; i < constraints.count; i++)
        if (constraints.at[i] == state->reasons[literal_variable(literal)])
            return FINDING_NEEDS_ALL;
    return FINDING_FULL;
}

Finding propagator_conflict_finding(const Propagator *state) {
    const int32_t high = state->model->constraints.at[state->conflict].high;
    return state->holding[state->conflict] > high ? FINDING_TOO_MANY : FINDING_TOO_FEW;
}

void propagator_explain(const Propagator *state, Literal literal, LiteralList *causes) {
    const int32_t reason = state->reasons[literal_variable(literal)];
    if (reason == REASON_LOOP)
        add_loop(state, literal_not(literal), causes);
    else if (reason >= 0)
        add_decided(state, reason,
                    propagator_finding(state, literal) == FINDING_FULL ? VALUE_TRUE : VALUE_FALSE,
                    state->places[literal_variable(literal)], causes);
}

void propagator_explain_conflict(const Propagator *state, LiteralList *causes) {
    if (state->conflict == REASON_CHOSEN) {
        LIST_PUSH(causes, literal_not(state->culprit));
    } else if (state->conflict == REASON_LOOP) {
        LIST_PUSH(causes, state->culprit);
        add_loop(state, state->culprit, causes);
    } else {
        const bool too_many = propagator_conflict_finding(state) == FINDING_TOO_MANY;
        add_decided(state, state->conflict, too_many ? VALUE_TRUE : VALUE_FALSE, state->propagated,
                    causes);
    }
}
