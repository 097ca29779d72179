#include "solve/linear/pseudocosts.h"

#include <math.h>

static const float NEARLY_WHOLE = 0.01F;
static const float LEAST_GAIN = 1e-4F;
static const float LEAST_DISTANCE = 0.05F;

/* A helper speaks for a whole line. Taking those first halves the time for the fewest rooks. */
static const float HELPER_PRIORITY = 100;

static int32_t total_of(const Model *model, Literal literal) {
    return 2 * model->variables.count + literal_is_negated(literal);
}

static void add_to(Pseudocost *sum, Pseudocost more) {
    sum->gains += more.gains;
    sum->trials += more.trials;
}

void pseudocosts_learn(Pseudocosts *costs, const Model *model, Literal literal, float level,
                       float gain) {
    const Pseudocost trial = {fmaxf(gain, 0) / fmaxf(1 - level, LEAST_DISTANCE), 1};
    add_to(&costs->own[literal], trial);
    add_to(&costs->own[total_of(model, literal)], trial);
}

void pseudocosts_merge(Pseudocosts *costs, const Model *model, Pseudocost *shared) {
    for (int32_t i = 0; i < 2 * model->variables.count + 2; i++) {
        add_to(&shared[i], costs->own[i]);
        costs->own[i] = (Pseudocost){0};
    }
}

static Pseudocost known(const Pseudocosts *costs, int32_t index) {
    Pseudocost sum = costs->shared[index];
    add_to(&sum, costs->own[index]);
    return sum;
}

static float expected_gain(const Pseudocosts *costs, const Model *model, Literal literal,
                           float level) {
    Pseudocost cost = known(costs, literal);
    if (cost.trials == 0) {
        cost = known(costs, total_of(model, literal));
        add_to(&cost, (Pseudocost){1, 1});
    }
    return LEAST_GAIN + (1 - level) * cost.gains / cost.trials;
}

/* A branching is as good as the product of its two gains. A row of small norm is hard to move,
 * which guides the first choices as well as strong branching did, in a third of the time. */
const LpVariable *choose_fractional(const Pseudocosts *costs, const Propagator *state,
                                    const Tableau *tableau) {
    const Model *model = state->model;
    const LpVariable *best = NULL;
    float highest = 0;
    for (int32_t row = 0; row < tableau->rows; row++) {
        const LpVariable *basic = &tableau->basic[row];
        if (basic->name < 0 || state->values[literal_true(basic->name)] != VALUE_UNKNOWN ||
            !(basic->value > NEARLY_WHOLE && basic->value < 1 - NEARLY_WHOLE))
            continue;
        const float score =
            expected_gain(costs, model, literal_true(basic->name), basic->value) *
            expected_gain(costs, model, literal_false(basic->name), 1 - basic->value) *
            (variable_is_helper(model->variables.at[basic->name]) ? HELPER_PRIORITY : 1) /
            sqrtf(tableau->norms[row]);
        if (score > highest) {
            highest = score;
            best = basic;
        }
    }
    return best;
}
