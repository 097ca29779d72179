#include "solve/linear/relaxation.h"

#include "core/numbers.h"
#include "core/random.h"

#include <string.h>

/* A solve takes about one pivot a variable. Many more mean that it is cycling. */
enum { PIVOTS_PER_VARIABLE = 20 };
enum { ENTRIES_PER_TICK = 64, SETTLED = INT32_MAX };

/* Costs differ by up to this, or ties would stall the simplex method. */
static const float PERTURBATION = 3e-4F;
/* A constraint gets a row if it is violated by the first, and loses it if it has the second spare.
 */
static const float VIOLATION = 0.02F;
static const float SLACK = 0.1F;

static bool is_live(const Propagator *state, int32_t index) {
    const Constraint *constraint = &state->model->constraints.at[index];
    return state->holding[index] < constraint->low || state->possible[index] > constraint->high;
}

static Value value_of(const Relaxer *relaxer, LpVariable variable) {
    return variable.name < 0 ? VALUE_UNKNOWN : relaxer->state->values[literal_true(variable.name)];
}

bool relaxation_start(Relaxer *relaxer, Relaxation *relaxation) {
    const Model *model = &relaxer->program->model;
    const bool *costly = relaxer->program->costly;
    Tableau *tableau = &relaxation->tableau;
    const int32_t columns = model->variables.count - relaxer->state->assigned;
    if (!tableau_shape(tableau, columns, 0, relaxer->control))
        return false;
    tableau->objective = (float)model_pieces(&relaxer->program->model, relaxer->state->values);
    for (int32_t variable = 0, column = 0; variable < model->variables.count; variable++) {
        if (relaxer->state->values[literal_true(variable)] != VALUE_UNKNOWN)
            continue;
        const float noise = (float)(scramble((uint64_t)variable + 1) >> 48) * 0x1p-16F;
        const bool costs = costly[literal_true(variable)] || costly[literal_false(variable)];
        tableau->nonbasic[column] = (LpVariable){variable, 0, 1, costly[literal_false(variable)]};
        tableau->reduced[column] = costs ? 1 - PERTURBATION * noise : 0;
        tableau->movable[column++] = 1;
    }
    relaxation->live.count = 0;
    for (int32_t index = 0; index < model->constraints.count; index++)
        if (is_live(relaxer->state, index))
            LIST_PUSH(&relaxation->live, index);
    return true;
}

static bool is_spare(const Relaxer *relaxer, LpVariable row, float slack) {
    if (row.name >= 0)
        return false;
    const Constraint *constraint = &relaxer->program->model.constraints.at[~row.name];
    return !is_live(relaxer->state, ~row.name) ||
           ((constraint->low == 0 || row.value > row.low + slack) &&
            (constraint->high >= constraint->size || row.value < row.high - slack));
}

/* A row that is dropped comes back if it is violated. */
static void drop_rows(const Relaxer *relaxer, Tableau *tableau, float slack) {
    for (int32_t row = tableau->rows - 1; row >= 0; row--)
        if (is_spare(relaxer, tableau->basic[row], slack))
            tableau_drop_row(tableau, row);
}

bool relaxation_copy(Relaxer *relaxer, const Relaxation *from, Relaxation *to) {
    to->live.count = 0;
    int_list_append(&to->live, &from->live);
    budget_spend(&relaxer->budget, from->tableau.rows * from->tableau.columns / ENTRIES_PER_TICK);
    return tableau_copy(&from->tableau, &to->tableau, relaxer->control);
}

/* Moves each settled column to its value, and then puts the last column in its place. */
static void drop_columns(Relaxer *relaxer, Tableau *tableau) {
    int32_t *dropped = relaxer->places; /* twice each one's number, plus one if it moves */
    int32_t count = 0;
    for (int32_t column = tableau->columns - 1; column >= 0; column--) {
        const Value value = value_of(relaxer, tableau->nonbasic[column]);
        if (value == VALUE_UNKNOWN)
            continue;
        const bool moves = (tableau->nonbasic[column].value > 0) != (value == VALUE_TRUE);
        const int32_t last = --tableau->columns;
        dropped[count++] = 2 * column + moves;
        tableau->objective += moves ? tableau->reduced[column] : 0;
        tableau->nonbasic[column] = tableau->nonbasic[last];
        tableau->reduced[column] = tableau->reduced[last];
        tableau->movable[column] = tableau->movable[last];
        tableau->reduced[last] = tableau->movable[last] = 0;
    }
    for (int32_t row = 0; row < tableau->rows && count > 0; row++) {
        float *entries = tableau_row(tableau, row);
        float *last = entries + tableau->columns + count;
        for (int32_t i = 0; i < count; i++) {
            if (dropped[i] & 1)
                tableau->basic[row].value += entries[dropped[i] >> 1];
            entries[dropped[i] >> 1] = *--last;
            *last = 0;
        }
    }
    budget_spend(&relaxer->budget, tableau->rows * (count + 8) / 32);
}

void relaxation_update(Relaxer *relaxer, Relaxation *relaxation) {
    Tableau *tableau = &relaxation->tableau;
    drop_columns(relaxer, tableau);
    drop_rows(relaxer, tableau, SLACK);
    for (LpVariable *basic = tableau->basic; basic < tableau->basic + tableau->rows; basic++)
        if (value_of(relaxer, *basic) != VALUE_UNKNOWN)
            basic->low = basic->high = value_of(relaxer, *basic) == VALUE_TRUE ? 1.0F : 0.0F;
    IntList *live = &relaxation->live;
    for (int32_t i = live->count - 1; i >= 0; i--)
        if (!is_live(relaxer->state, live->at[i]))
            live->at[i] = live->at[--live->count];
}

void relaxation_free(Relaxer *relaxer, Relaxation *relaxation) {
    tableau_free(&relaxation->tableau, relaxer->control);
    LIST_FREE(&relaxation->live);
}

static void note_variable(Relaxer *relaxer, LpVariable variable, int32_t place) {
    if (variable.name < 0)
        return;
    relaxer->levels[literal_true(variable.name)] = variable.value;
    relaxer->levels[literal_false(variable.name)] = 1 - variable.value;
    relaxer->places[variable.name] = place;
}

/* A variable's place is its row, or ~ its column, or SETTLED. */
static void read_levels(Relaxer *relaxer, const Tableau *tableau) {
    for (int32_t i = 0; i < relaxer->state->assigned; i++) {
        const Literal literal = relaxer->state->trail[i];
        relaxer->levels[literal] = 1;
        relaxer->levels[literal_not(literal)] = 0;
        relaxer->places[literal_variable(literal)] = SETTLED;
    }
    for (int32_t row = 0; row < tableau->rows; row++)
        note_variable(relaxer, tableau->basic[row], row);
    for (int32_t column = 0; column < tableau->columns; column++)
        note_variable(relaxer, tableau->nonbasic[column], ~column);
}

static void add_row(const Relaxer *relaxer, Tableau *tableau, LpVariable sum, Span literals) {
    const int32_t row = tableau->rows++;
    float *entries = tableau_row(tableau, row);
    memset(entries, 0, (size_t)padded_width(tableau->columns) * sizeof(float));
    tableau->basic[row] = sum;
    for (int32_t i = 0; i < literals.count; i++) {
        const int32_t place = relaxer->places[literal_variable(literals.at[i])];
        const float sign = literal_is_negated(literals.at[i]) ? -1 : 1;
        if (place < 0)
            entries[~place] += sign * inwards(tableau->nonbasic[~place]);
        else if (place != SETTLED)
            tableau_add_to_row(tableau, row, tableau_row(tableau, place), sign);
    }
    tableau_add_to_row(tableau, row, entries, 0);
}

/* False if no constraint is violated. */
static bool add_violated_rows(Relaxer *relaxer, Relaxation *relaxation) {
    const Model *model = &relaxer->program->model;
    Tableau *tableau = &relaxation->tableau;
    if (tableau->rows + SPARE_ROWS / 4 > tableau->most_rows)
        drop_rows(relaxer, tableau, -1);
    read_levels(relaxer, tableau);
    const int32_t before = tableau->rows;
    for (int32_t i = 0; i < relaxation->live.count && tableau->rows < tableau->most_rows; i++) {
        const Constraint *constraint = &model->constraints.at[relaxation->live.at[i]];
        const Span literals = {model->literals.at + constraint->first, constraint->size};
        LpVariable sum = {~relaxation->live.at[i], (float)constraint->low, (float)constraint->high,
                          0};
        for (int32_t j = 0; j < literals.count; j++)
            sum.value += relaxer->levels[literals.at[j]];
        if (sum.value < sum.low - VIOLATION || sum.value > sum.high + VIOLATION)
            add_row(relaxer, tableau, sum, literals);
    }
    budget_spend(&relaxer->budget, relaxation->live.count / 8 + 10);
    return tableau->rows > before;
}

LpStatus relaxation_solve(Relaxer *relaxer, Relaxation *relaxation, float cutoff) {
    int32_t pivots = PIVOTS_PER_VARIABLE * relaxer->program->model.variables.count;
    LpStatus status;
    do
        status = tableau_optimise(&relaxation->tableau, cutoff, &pivots, &relaxer->budget);
    while (status == LP_OPTIMAL && add_violated_rows(relaxer, relaxation));
    if (status == LP_UNFINISHED)
        read_levels(relaxer, &relaxation->tableau);
    return status;
}
