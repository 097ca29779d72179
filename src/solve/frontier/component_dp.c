#include "solve/frontier/component_dp.h"

#include "solve/frontier/order.h"

#include <math.h>

enum { ESTIMATING_TICKS = 125000 };

static const struct {
    int64_t ordering_ticks;
    double most_cost; /* estimates run far too high where constraints overlap */
    size_t most_states;
} EFFORTS[] = {
    [DP_QUICK] = {6250, 0x1p30, 2048},
    [DP_FAIR] = {6250000, 0x1p30, 0},
    [DP_FULL] = {37500000, 0x1p64, 0},
};

double component_dp_cost(const Component *component, Control *control) {
    const VariableOrder rough =
        order_variables(component, ESTIMATING_TICKS, EFFORTS[DP_FULL].most_cost, control);
    free(rough.variables);
    return rough.cost;
}

bool component_compile(const Component *component, DpEffort effort, Control *control,
                       StateProgram *program) {
    if (component->model.edges != NULL && component->wires == NULL)
        return false;

    const VariableOrder order = order_variables(component, EFFORTS[effort].ordering_ticks,
                                                EFFORTS[effort].most_cost, control);
    const bool planned = !isinf(order.cost) && program_compile(component, order.variables, program);
    free(order.variables);
    return planned;
}

/* Turns the DP's witnesses, which are its choices, into the values of the variables. */
static void spell_out(const Component *component, const StateProgram *program,
                      Histogram *histogram) {
    Value *values = NEW(Value, 2 * component->model.variables.count);
    for (int32_t bin = 0; bin < histogram->count; bin++) {
        if (mpz_sgn(histogram->bins[bin]) == 0)
            continue;
        Word state[MOST_STATE_WORDS] = {0};
        for (int32_t step = 0; step < program->steps.count - 1; step++)
            program_replay(program, step, mpz_tstbit(histogram->bins[bin], (mp_bitcnt_t)step),
                           state, values);
        component_pack(component, values, histogram->bins[bin]);
    }
    free(values);
}

bool component_dp(const Component *component, DpEffort effort, const DpObserver *observer,
                  Control *control, Histogram *histogram) {
    StateProgram program;
    if (!component_compile(component, effort, control, &program))
        return false;
    const Automaton automaton = program_automaton(&program);
    const bool complete = frontier_dp(
        &automaton, (DpLimits){EFFORTS[effort].most_states, observer, control}, histogram);
    if (histogram->query.witnesses)
        spell_out(component, &program, histogram);
    program_free(&program);
    return complete;
}
