#include "solve/linear/certificate.h"

#include <math.h>

/* Multipliers stay below 2^32, so a sum over fewer than 2^30 literals cannot overflow. */
static const float LARGEST_MULTIPLIER = 4096;

int64_t certify_bound(const IntegerProgram *program, const Tableau *tableau, const Value *values,
                      int64_t *weights) {
    const Model *model = &program->model;
    for (Literal literal = 0; literal < 2 * model->variables.count; literal++)
        weights[literal] = (int64_t)program->costly[literal] * COST_SCALE;
    int64_t bound = 0;
    for (int32_t column = 0; column < tableau->columns; column++) {
        const LpVariable sum = tableau->nonbasic[column];
        if (sum.name >= 0 || !(fabsf(tableau->reduced[column]) < LARGEST_MULTIPLIER))
            continue;
        const Constraint *constraint = &model->constraints.at[~sum.name];
        const int64_t y = (int64_t)(tableau->reduced[column] * inwards(sum) * COST_SCALE);
        bound += y * (y > 0 ? constraint->low : constraint->high);
        for (int32_t i = 0; i < constraint->size; i++)
            weights[model->literals.at[constraint->first + i]] -= y;
    }
    for (Literal yes = 0; yes < 2 * model->variables.count; yes += 2) {
        const bool holds = values[yes] == VALUE_UNKNOWN ? weights[yes] < weights[literal_not(yes)]
                                                        : values[yes] == VALUE_TRUE;
        bound += weights[yes + !holds];
    }
    return bound;
}

int32_t disjoint_needs_bound(const IntegerProgram *program, const Propagator *state, bool backwards,
                             int64_t *weights) {
    const Model *model = &program->model;
    for (Literal literal = 0; literal < 2 * model->variables.count; literal++)
        weights[literal] = program->costly[literal] || state->values[literal] != VALUE_UNKNOWN;
    int32_t bound = model_pieces(&program->model, state->values);
    for (int32_t i = 0; i < model->constraints.count; i++) {
        const int32_t index = backwards ? model->constraints.count - 1 - i : i;
        const Constraint *constraint = &model->constraints.at[index];
        const Literal *literals = model->literals.at + constraint->first;
        int32_t unused = 0;
        while (state->holding[index] < constraint->low && unused < constraint->size &&
               weights[literals[unused]] != 0)
            unused++;
        if (unused == 0 || unused < constraint->size)
            continue;
        bound += constraint->low - state->holding[index];
        for (int32_t j = 0; j < constraint->size; j++)
            weights[literals[j]] = state->values[literals[j]] != VALUE_UNKNOWN;
    }
    return bound;
}
