#include "solve/sat/engine.h"

#include "solve/loops.h"
#include "solve/parallel.h"
#include "solve/sat/cardinality.h"

#include <ccadical.h>
#include <math.h>

enum { SATISFIABLE = 10, UNSATISFIABLE = 20 };
enum { LITERALS_BETWEEN_CHECKS = 1 << 12, CONFLICTS_BETWEEN_WEIGHINGS = 1 << 10 };
enum { TICKS_PER_CONFLICT = 1000 };
/* The learnt clauses that CaDiCaL keeps grow with the square root of the conflicts. */
enum { LEARNT_BYTES_PER_ROOT = 40000 };
/* Freeing a solver this heavy would hold up the answer. */
enum { SLOW_TO_FREE = 32 << 20 };

struct Sat {
    CCaDiCaL *solver;
    Formula formula;
    const Model *model; /* or NULL */
    Incidence incidence;
    int32_t watched; /* how many variables `values` covers */
    Value *values;
    int32_t conflict_limit;
    int64_t conflicts;
    size_t learnt_bytes;
};

static int should_stop(void *context) {
    const Sat *sat = context;
    return sat->formula.abandoned || control_stopped(sat->formula.control);
}

// NOLINTNEXTLINE(readability-non-const-parameter): CaDiCaL fixes the type
static void note_conflict(void *context, int *learnt) {
    (void)learnt;
    Sat *sat = context;
    control_charge(sat->formula.control, TICKS_PER_CONFLICT);
    if (++sat->conflicts % CONFLICTS_BETWEEN_WEIGHINGS != 0)
        return;
    const size_t bytes = (size_t)(LEARNT_BYTES_PER_ROOT * sqrt((double)sat->conflicts));
    formula_weigh(&sat->formula, bytes - sat->learnt_bytes);
    sat->learnt_bytes = bytes;
}

Sat *sat_new(int32_t variables, Encoding encoding, Control *control) {
    Sat *sat = NEW(Sat, 1);
    *sat = (Sat){.solver = ccadical_init(),
                 .formula = formula_new(variables, encoding, control),
                 .watched = variables,
                 .values = NEW(Value, 2 * variables)};
    ccadical_set_option(sat->solver, "quiet", 1);
    ccadical_set_option(sat->solver, "profile", 0);
    /* Most cells hold no piece of a given sort. */
    ccadical_set_option(sat->solver, "phase", 0);
    /* These first guesses cannot be interrupted, and are made anew on every run. */
    ccadical_set_option(sat->solver, "lucky", 0);
    /* From CaDiCaL 3 on this adds variables of its own, and aborts on any that was not declared. */
    ccadical_set_option(sat->solver, "factor", 0);
    ccadical_set_terminate(sat->solver, sat, should_stop);
    ccadical_set_learn(sat->solver, sat, INT32_MAX, note_conflict);
    return sat;
}

Sat *sat_for_variables(const Model *model, Encoding encoding, Control *control) {
    Sat *sat = sat_new(model->variables.count, encoding, control);
    sat->model = model;
    if (model->edges != NULL)
        sat->incidence = incidence_new(model);
    return sat;
}

Sat *sat_for_model(const Model *model, Encoding encoding, Control *control) {
    Sat *sat = sat_for_variables(model, encoding, control);
    encode_constraints(&(Encoder){.formula = &sat->formula, .model = model, .uses_implied = true});
    return sat;
}

static void *release_solver(void *solver) {
    ccadical_release(solver);
    return NULL;
}

void sat_free(Sat *sat) {
    if (sat == NULL)
        return;
    pthread_t thread;
    if (sat->formula.weight > SLOW_TO_FREE && control_stopped(sat->formula.control) &&
        thread_start(&thread, release_solver, sat->solver))
        pthread_detach(thread);
    else
        ccadical_release(sat->solver);
    formula_free(&sat->formula);
    incidence_free(&sat->incidence);
    free(sat->values);
    free(sat);
}

Formula *sat_formula(Sat *sat) {
    return &sat->formula;
}

Literal sat_add_optional(Sat *sat, Span literals, int32_t low, int32_t high) {
    const Literal condition = formula_fresh(&sat->formula);
    sat->formula.condition = condition;
    require_between(&sat->formula, literals, low, high);
    sat->formula.condition = LITERAL_ALWAYS;
    return condition;
}

void sat_vary(Sat *sat, int32_t number) {
    ccadical_set_option(sat->solver, "seed", number);
    ccadical_set_option(sat->solver, "stabilizeonly", number % 2);
    ccadical_set_option(sat->solver, "shuffle", number > 1);
    ccadical_set_option(sat->solver, "shufflerandom", number > 1);
}

void sat_limit_conflicts(Sat *sat, int32_t conflicts) {
    sat->conflict_limit = conflicts;
}

/* False if stopped. What is left then is dropped, so the formula is good for nothing more. */
static bool hand_over_clauses(Sat *sat) {
    Formula *formula = &sat->formula;
    for (int32_t i = 0; i < formula->pending.count && !formula->abandoned; i++) {
        const Literal literal = formula->pending.at[i];
        ccadical_add(sat->solver, literal == END_OF_CLAUSE ? 0 : dimacs_literal(literal));
        if (i % LITERALS_BETWEEN_CHECKS == 0)
            formula->abandoned = control_stopped(formula->control);
    }
    LIST_FREE(&formula->pending);
    return !should_stop(sat);
}

static Outcome run_once(Sat *sat, Span assumptions) {
    if (!hand_over_clauses(sat))
        return OUTCOME_STOPPED;
    for (int32_t i = 0; i < assumptions.count; i++)
        ccadical_assume(sat->solver, dimacs_literal(assumptions.at[i]));
    if (sat->conflict_limit > 0)
        ccadical_limit(sat->solver, "conflicts", sat->conflict_limit);
    const int result = ccadical_solve(sat->solver);
    if (result != SATISFIABLE)
        return result == UNSATISFIABLE ? OUTCOME_UNSOLVABLE : OUTCOME_STOPPED;
    for (int32_t variable = 0; variable < sat->watched; variable++)
        set_literal(sat->values, literal_of(variable, ccadical_val(sat->solver, variable + 1) > 0));
    return OUTCOME_SOLVED;
}

/* Forbids the loops of the solution found; false if it has none. */
static bool cut_loops(Sat *sat) {
    if (sat->model == NULL || sat->model->edges == NULL)
        return false;
    LiteralList closing = {0};
    find_closing_edges(sat->model, sat->values, &closing);
    const int32_t loops = closing.count;
    for (int32_t i = 0; i < loops && !should_stop(sat); i++) {
        LiteralList loop = {0};
        LIST_PUSH(&loop, closing.at[i]);
        find_loop(sat->model, &sat->incidence, (Drawn){.values = sat->values}, closing.at[i],
                  &loop);
        for (int32_t j = 0; j < loop.count; j++)
            loop.at[j] = literal_not(loop.at[j]);
        formula_add(&sat->formula, span_of(&loop));
        LIST_FREE(&loop);
    }
    LIST_FREE(&closing);
    return loops > 0;
}

Outcome sat_run(Sat *sat, Span assumptions) {
    Outcome outcome;
    do
        outcome = run_once(sat, assumptions);
    while (outcome == OUTCOME_SOLVED && cut_loops(sat));
    return outcome;
}

const Value *sat_values(const Sat *sat) {
    return sat->values;
}

bool sat_blames(const Sat *sat, Literal assumption) {
    return ccadical_failed(sat->solver, dimacs_literal(assumption)) != 0;
}

int64_t sat_conflicts(const Sat *sat) {
    return sat->conflicts;
}
