#include "solve/general/frontier.h"

#include "solve/frontier/order.h"

#include <math.h>

enum { ESTIMATING_WORK = 2000000 };

typedef struct {
    int64_t ordering_work;
    double most_cost; /* estimates run far too high where constraints overlap */
    size_t most_states;
} Budget;

static const Budget BUDGETS[] = {
    [EFFORT_QUICK] = {.ordering_work = 100000, .most_cost = 0x1p30, .most_states = 2048},
    [EFFORT_FAIR] = {.ordering_work = 100000000, .most_cost = 0x1p30},
    [EFFORT_FULL] = {.ordering_work = 600000000, .most_cost = 0x1p64},
};

double region_sweep_cost(const Region *region, Control *control) {
    const Order rough =
        order_variables(region, ESTIMATING_WORK, BUDGETS[EFFORT_FULL].most_cost, control);
    free(rough.variables);
    return rough.cost;
}

bool plan_region(const Region *region, Effort effort, Control *control, SweepPlan *plan) {
    if (region->model.edges != NULL && region->wires == NULL)
        return false;
    const Budget *budget = &BUDGETS[effort];
    const Order order = order_variables(region, budget->ordering_work, budget->most_cost, control);
    const bool planned = !isinf(order.cost) && sweep_plan_compile(region, order.variables, plan);
    free(order.variables);
    return planned;
}

/* Turns the sweep's examples, which are its choices, into the values of the variables. */
static void spell_out(const Region *region, const SweepPlan *plan, Census *census) {
    Value *values = NEW(Value, 2 * region->model.variables.count);
    for (int32_t bin = 0; bin < census->count; bin++) {
        if (mpz_sgn(census->bins[bin]) == 0)
            continue;
        Word state[MOST_STATE_WORDS] = {0};
        for (int32_t step = 0; step < plan->steps.count - 1; step++)
            sweep_plan_replay(plan, step, mpz_tstbit(census->bins[bin], (mp_bitcnt_t)step), state,
                              values);
        region_pack(region, values, census->bins[bin]);
    }
    free(values);
}

bool sweep_region(const Region *region, Effort effort, const Watcher *watcher, Control *control,
                  Census *census) {
    SweepPlan plan;
    if (!plan_region(region, effort, control, &plan))
        return false;
    const Machine machine = sweep_plan_machine(&plan);
    const bool complete =
        sweep(&machine, (SweepLimits){BUDGETS[effort].most_states, watcher, control}, census);
    if (census->question.examples)
        spell_out(region, &plan, census);
    sweep_plan_free(&plan);
    return complete;
}
