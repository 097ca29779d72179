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
