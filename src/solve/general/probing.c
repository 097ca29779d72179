#include "solve/general/probing.h"

#include "solve/budget.h"

/* A literal assigned is a tick. Probing goes on while its successes pay for it. */
enum { TICKS_PER_VARIABLE = 32, TICKS_PER_SUCCESS = 2048 };
enum { LONGEST_TO_REVISIT = 16 };

typedef struct {
    Propagator *state;
    IntList stack; /* the variables to try */
    bool *stacked;
    /* By literal: the length of the trail, plus one, when it last followed from a probe that held.
     * Until the trail grows, a probe of its own would hold too. */
    int32_t *survived;
    Budget budget;
} LiteralProber;

static void stack_variable(LiteralProber *prober, int32_t variable) {
    if (prober->stacked[variable] || prober->state->values[literal_true(variable)] != VALUE_UNKNOWN)
        return;
    prober->stacked[variable] = true;
    LIST_PUSH(&prober->stack, variable);
}

/* The next success is likeliest beside the last. */
static void stack_neighbours(LiteralProber *prober, Literal literal) {
    const Model *model = prober->state->model;
    const Span constraints = model_occurrences(model, literal);
    for (int32_t i = 0; i < constraints.count; i++) {
        const Span members = model_literals(model, &model->constraints.at[constraints.at[i]]);
        for (int32_t j = 0; j < members.count && members.count <= LONGEST_TO_REVISIT; j++)
            stack_variable(prober, literal_variable(members.at[j]));
    }
}

static bool survives(LiteralProber *prober, Literal literal) {
    Propagator *state = prober->state;
    const int32_t start = state->assigned;
    if (state->values[literal] != VALUE_UNKNOWN || prober->survived[literal] == start + 1)
        return true;
    const bool holds = propagator_choose(state, literal);
    for (int32_t i = start; holds && i < state->assigned; i++)
        prober->survived[state->trail[i]] = start + 1;
    budget_spend(&prober->budget, state->assigned - start);
    propagator_undo(state, start);
    return holds;
}

/* A literal that leads to a contradiction holds in no solution, so its opposite holds in all. */
static bool probe_literal(LiteralProber *prober, Literal literal) {
    Propagator *state = prober->state;
    const int32_t start = state->assigned;
    if (survives(prober, literal))
        return true;
    if (!propagator_choose(state, literal_not(literal)))
        return false;
    prober->budget.left += TICKS_PER_SUCCESS;
    for (int32_t i = start; i < state->assigned; i++) {
        stack_neighbours(prober, state->trail[i]);
        stack_neighbours(prober, literal_not(state->trail[i]));
    }
    return true;
}

static bool probe_round(LiteralProber *prober, bool both_ways) {
    for (int32_t variable = prober->state->model->variables.count - 1; variable >= 0; variable--)
        stack_variable(prober, variable);
    while (prober->stack.count > 0 && prober->budget.left > 0) {
        const int32_t variable = prober->stack.at[--prober->stack.count];
        prober->stacked[variable] = false;
        if ((both_ways && !probe_literal(prober, literal_true(variable))) ||
            !probe_literal(prober, literal_false(variable)))
            return false;
    }
    return true;
}

bool probe_all(Propagator *state, Control *control) {
    const int32_t variables = state->model->variables.count;
    LiteralProber prober = {
        .state = state,

        .stacked = NEW(bool, variables),
        .survived = NEW(int32_t, 2 * variables),
        .budget = budget_of(control, (int64_t)TICKS_PER_VARIABLE * (variables - state->assigned))};
    /* Denying a piece has few consequences, so it is the cheaper way to make a start. */
    bool possible = state->model->fills_every_cell || probe_round(&prober, false);
    for (int32_t before = -1; possible && prober.budget.left > 0 && before < state->assigned;) {
        before = state->assigned;
        possible = probe_round(&prober, true);
    }
    LIST_FREE(&prober.stack);
    free(prober.stacked);
    free(prober.survived);
    return possible;
}
