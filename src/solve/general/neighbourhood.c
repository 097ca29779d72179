#include "solve/general/neighbourhood.h"

#include "solve/frontier/component_dp.h"
#include "solve/general/witnesses.h"

#include <string.h>

enum { SMALLEST_WINDOW = 5, WINDOW_SIZES = 16 };

/* Squares of cells in rows and columns, one of them centred on a cell at random. */
typedef struct {
    int32_t side;
    int32_t gap;
    int32_t reach; /* how many more there are in each direction */
} NeighbourhoodWindows;

static bool is_within(NeighbourhoodWindows windows, int32_t offset) {
    const int32_t pitch = windows.side + windows.gap;
    const int32_t place = offset + windows.side / 2 + windows.reach * pitch;
    return place >= 0 && place / pitch <= 2 * windows.reach && place % pitch < windows.side;
}

/* Keeps the solution everywhere but in the windows; a helper that fails may come to hold. */
static Decomposition loosen(const Component *component, const Value *solution,
                            NeighbourhoodWindows windows, Random *random, Control *control) {
    const Model *model = &component->model;
    const int32_t centre = model->variables.at[random_below(random, model->variables.count)].cell;
    LiteralList facts = {0};
    for (int32_t variable = 0; variable < model->variables.count; variable++) {
        const int32_t cell = model->variables.at[variable].cell;
        const bool holds = solution[literal_true(variable)] == VALUE_TRUE;
        if ((holds || !variable_is_helper(model->variables.at[variable])) &&
            !(is_within(windows, cell / model->width - centre / model->width) &&
              is_within(windows, cell % model->width - centre % model->width)))
            LIST_PUSH(&facts, literal_of(variable, holds));
    }
    const Decomposition parts = decompose(component, &facts, DECOMPOSE_PLAIN, control);
    LIST_FREE(&facts);
    return parts;
}

/* A part that is too wide after all keeps its share of the solution. */
static void survey_part(const Component *part, const Value *solution, Control *control,
                        Histogram *histogram) {
    if (!control_stopped(control) && component_dp(part, DP_QUICK, NULL, control, histogram))
        return;
    Value *values = component_share(part, solution);
    if (histogram->query.witnesses)
        histogram_add_witness(histogram, part, values);
    else
        histogram_add_small(histogram, model_pieces(&part->model, values), 1);
    free(values);
}

static void count_loosened(const Decomposition *parts, const Value *solution, Control *control,
                           Histogram *histogram) {
    histogram_add_small(histogram, parts->pieces, 1);
    for (int32_t i = 0; i < parts->components.count; i++) {
        Histogram part = {.query = histogram->query};
        survey_part(&parts->components.at[i], solution, control, &part);
        histogram_multiply(histogram, &part, 0);
        histogram_free(&part);
    }
}

/* Loops and long lines can tie many windows into one wide part, so a few windows may do better than
 * many. */
void count_neighbourhood(const Component *component, const Value *solution, Control *control,
                         Histogram *histogram) {
    static const NeighbourhoodWindows TRIALS[] = {{9, 0, 0}, {16, 0, 0}, {7, 9, 1}, {10, 20, 4}};
    Random random = random_seeded(0, 0);
    mpz_t best;
    mpz_t total;
    mpz_inits(best, total, NULL);
    for (int32_t i = 0; i < LENGTH(TRIALS) && !control_stopped(control); i++) {
        Decomposition parts = loosen(component, solution, TRIALS[i], &random, control);
        Histogram trial = {.query = histogram->query};
        count_loosened(&parts, solution, control, &trial);
        histogram_total(&trial, total);
        if (mpz_cmp(total, best) > 0) {
            mpz_swap(total, best);
            histogram_free(histogram);
            histogram_add_all(histogram, &trial);
        }
        histogram_free(&trial);
        decomposition_free(&parts);
    }
    mpz_clears(best, total, NULL);
}

void improve_in_neighbourhood(const Component *component, Goal goal, Random *random,
                              Control *control, Value *solution) {
    const int32_t count = component->model.variables.count;
    const int32_t side = SMALLEST_WINDOW + random_below(random, WINDOW_SIZES);
    const NeighbourhoodWindows windows = {
        side, side / 2 + 1, (component->model.width + component->model.height) / side};
    Decomposition parts = loosen(component, solution, windows, random, control);
    Witnesses witnesses = witnesses_new(&parts, goal);
    for (int32_t i = 0; i < parts.components.count; i++)
        survey_part(&parts.components.at[i], solution, control, &witnesses.histograms[i]);
    if (witnesses_combine(&witnesses))
        memcpy(solution, parts.values, 2 * (size_t)count * sizeof(Value));
    witnesses_free(&witnesses);
    decomposition_free(&parts);
}
