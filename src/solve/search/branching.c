#include "solve/search/branching.h"

/* Propagation settles any constraint with a smaller domain. */
enum { SMALLEST_DOMAIN = 2 };

Brancher brancher_new(const Model *model, Heuristic heuristic, Goal goal) {
    return (Brancher){.heuristic = heuristic,
                      .goal = goal,
                      .constraints = model->constraints.count,
                      .conflicts = NEW(int64_t, model->constraints.count)};
}

void brancher_free(Brancher *brancher) {
    free(brancher->conflicts);
}

void brancher_blame(Brancher *brancher, int32_t constraint) {
    if (constraint >= 0 && constraint < brancher->constraints)
        brancher->conflicts[constraint]++;
}

static bool is_unmet(const Propagator *state, int32_t index) {
    const Constraint *constraint = &state->model->constraints.at[index];
    return state->holding[index] < constraint->low &&
           (state->uses_implied || !constraint->rule->implied);
}

/* Each heuristic takes the least domain divided by this. */
static int64_t divisor(const Brancher *brancher, const Constraint *constraint, int32_t index) {
    if (brancher->heuristic == HEURISTIC_RATIO)
        return constraint->size - constraint->low + 1;
    return brancher->heuristic == HEURISTIC_WEIGHTED ? brancher->conflicts[index] + 1 : 1;
}

static int32_t tightest_constraint(const Brancher *brancher, const Propagator *state,
                                   ScanStart *start) {
    while (start->constraint < brancher->constraints && !is_unmet(state, start->constraint))
        start->constraint++;
    int32_t best = NO_CONSTRAINT;
    int64_t best_domain = 1;
    int64_t best_divisor = 0;
    for (int32_t index = start->constraint; index < brancher->constraints; index++) {
        if (!is_unmet(state, index))
            continue;
        const Constraint *constraint = &state->model->constraints.at[index];
        const int64_t domain = state->possible[index] - constraint->low + 1;
        const int64_t by = divisor(brancher, constraint, index);
        if (domain * best_divisor >= best_domain * by)
            continue;
        best = index;
        best_domain = domain;
        best_divisor = by;
        if (brancher->heuristic == HEURISTIC_DOMAIN && domain == SMALLEST_DOMAIN)
            break;
    }
    return best;
}

static int32_t needs_served(const Propagator *state, Literal literal) {
    const Span constraints = model_occurrences(state->model, literal);
    int32_t served = 0;
    for (int32_t i = 0; i < constraints.count; i++)
        served += is_unmet(state, constraints.at[i]);
    return served;
}

/* The literal that does most at once; or least, to leave work for as many pieces as possible. */
static Literal most_promising(const Brancher *brancher, const Propagator *state, int32_t index) {
    const Constraint *constraint = &state->model->constraints.at[index];
    const Span literals = model_literals(state->model, constraint);
    const int32_t sign = brancher->goal.kind == GOAL_MOST ? -1 : 1;
    Literal best = NO_LITERAL;
    int32_t best_merit = INT32_MIN;
    for (int32_t i = 0; i < literals.count; i++) {
        if (state->values[literals.at[i]] != VALUE_UNKNOWN)
            continue;
        /* Where several must hold, reading order packs them tightly. */
        if (constraint->low > 1)
            return literals.at[i];
        const int32_t merit = sign * needs_served(state, literals.at[i]);
        if (merit > best_merit) {
            best = literals.at[i];
            best_merit = merit;
        }
    }
    return best;
}

static Literal first_undecided(const Propagator *state, ScanStart *start) {
    for (; start->variable < state->model->variables.count; start->variable++)
        if (state->values[literal_true(start->variable)] == VALUE_UNKNOWN)
            return literal_true(start->variable);
    return NO_LITERAL;
}

Branch brancher_choose(const Brancher *brancher, const Propagator *state, ScanStart *start) {
    const int32_t constraint = brancher->heuristic == HEURISTIC_STATIC
                                   ? NO_CONSTRAINT
                                   : tightest_constraint(brancher, state, start);
    if (constraint == NO_CONSTRAINT)
        return (Branch){first_undecided(state, start), NO_CONSTRAINT};
    return (Branch){most_promising(brancher, state, constraint), constraint};
}
