/* Starts from rows, columns and a greedy order, and then keeps any random change for the better. */
#include "solve/frontier/order.h"

#include "core/numbers.h"
#include "core/random.h"
#include "solve/budget.h"

#include <math.h>
#include <string.h>

enum { LONGEST_DETOUR = 1024, VISITS_PER_TICK = 16 };

typedef struct {
    const Model *model;
    WidthTracker tracker;
    VariableOrder best;
    double most_cost;
    Random random;
    int32_t *guide; /* the order to follow, where a trial does not depart from it */
} OrderSearch;

static int32_t variable_count(const OrderSearch *trials) {
    return trials->model->variables.count;
}

static bool is_hopeless(const OrderSearch *trials) {
    return trials->tracker.order.cost > fmin(trials->best.cost, trials->most_cost);
}

/* A helper waits until it has no choice: then it adds no states of its own. */
static bool is_free(const OrderSearch *trials, int32_t variable) {
    return !trials->tracker.taken[variable] &&
           !variable_is_helper(trials->model->variables.at[variable]);
}

static void follow_guide(OrderSearch *trials, int32_t end) {
    for (int32_t i = 0; i < end && !is_hopeless(trials); i++)
        if (is_free(trials, trials->guide[i]))
            width_take(&trials->tracker, trials->guide[i]);
}

static void finish_trial(OrderSearch *trials) {
    follow_guide(trials, variable_count(trials));
    for (int32_t variable = 0; variable < variable_count(trials) && !is_hopeless(trials);
         variable++)
        width_take(&trials->tracker, variable);
    if (!is_hopeless(trials))
        SWAP(trials->best, trials->tracker.order);
    width_clear(&trials->tracker);
}

/* NO_VARIABLE if no hyperedge is begun. Each variable has its own noise, the same throughout a
 * salt. */
static int32_t best_neighbour(OrderSearch *trials, uint64_t salt, uint32_t noise) {
    IntList *near = &trials->tracker.near;
    int32_t best = NO_VARIABLE;
    int32_t lowest = INT32_MAX;
    int32_t kept = 0;
    for (int32_t i = 0; i < near->count; i++) {
        const int32_t variable = near->at[i];
        if (!is_free(trials, variable))
            continue;
        near->at[kept++] = variable;
        const int32_t score = trials->tracker.scores[variable] +
                              (int32_t)((scramble(salt + (uint64_t)variable) >> 32) * noise >> 32);
        if (score < lowest) {
            lowest = score;
            best = variable;
        }
    }
    trials->tracker.visits += near->count;
    near->count = kept;
    return best;
}

static void go_greedily(OrderSearch *trials, int32_t steps, uint32_t noise) {
    const uint64_t salt = random_next(&trials->random);
    for (int32_t step = 0; step < steps && !is_hopeless(trials); step++) {
        const int32_t variable = best_neighbour(trials, salt, noise);
        if (variable == NO_VARIABLE)
            return;
        width_take(&trials->tracker, variable);
    }
}

static void guide_by_columns(OrderSearch *trials) {
    const Model *model = trials->model;
    int32_t *starts = NEW(int32_t, model->width + 1);
    for (int32_t variable = 0; variable < variable_count(trials); variable++)
        starts[model->variables.at[variable].cell % model->width + 1]++;
    for (int32_t column = 0; column < model->width; column++)
        starts[column + 1] += starts[column];
    for (int32_t variable = 0; variable < variable_count(trials); variable++)
        trials->guide[starts[model->variables.at[variable].cell % model->width]++] = variable;
    free(starts);
}

static void try_afresh(OrderSearch *trials, int32_t first, uint32_t noise) {
    if (is_free(trials, first))
        width_take(&trials->tracker, first);
    go_greedily(trials, variable_count(trials), noise);
    finish_trial(trials);
}

static void try_plain_orders(OrderSearch *trials) {
    for (int32_t variable = 0; variable < variable_count(trials); variable++)
        trials->guide[variable] = variable;
    finish_trial(trials);
    guide_by_columns(trials);
    finish_trial(trials);
    try_afresh(trials, 0, 0);
}

/* Follows the best order, forwards or backwards, but for a greedy detour somewhere on the way. */
static void try_detour(OrderSearch *trials, uint32_t noise) {
    const int32_t count = variable_count(trials);
    const bool backwards = random_below(&trials->random, 2);
    for (int32_t i = 0; i < count; i++)
        trials->guide[i] = trials->best.variables[backwards ? count - 1 - i : i];
    follow_guide(trials, random_below(&trials->random, count));
    const int32_t longest = LONGEST_DETOUR >> random_below(&trials->random, 7);
    go_greedily(trials, 1, 4 * noise);
    go_greedily(trials, random_below(&trials->random, longest), noise / 4);
    finish_trial(trials);
}

VariableOrder order_variables(const Component *component, int64_t ticks, double most_cost,
                              Control *control) {
    Hypergraph hypergraph = hypergraph_new(component);
    const int32_t count = component->model.variables.count;
    OrderSearch trials = {.model = &component->model,
                          .tracker = width_new(&hypergraph),
                          .best = {NEW(int32_t, count), INFINITY},
                          .most_cost = most_cost,
                          .random = random_seeded(0, 0),
                          .guide = NEW(int32_t, count)};
    width_clear(&trials.tracker);
    try_plain_orders(&trials);
    Budget budget = budget_of(control, UNLIMITED_TICKS);
    for (int64_t paid = 0;
         budget_spend(&budget, (trials.tracker.visits - paid) / VISITS_PER_TICK);) {
        paid = trials.tracker.visits;
        const double spent =
            (double)trials.tracker.visits / fmin((double)ticks * VISITS_PER_TICK, trials.best.cost);
        const uint32_t noise =
            (uint32_t)random_below(&trials.random, WIDTH_PER_BIT * SCORE_PER_WIDTH);
        if (spent >= (isinf(trials.best.cost) ? 0.01 : 1))
            break;
        if (spent < 0.2)
            try_afresh(&trials, random_below(&trials.random, count), noise / 4);
        else
            try_detour(&trials, noise);
    }
    free(trials.guide);
    width_free(&trials.tracker);
    hypergraph_free(&hypergraph);
    return trials.best;
}
