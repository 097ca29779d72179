#include "solve/general/neighbourhood.h"

#include "solve/general/frontier.h"
#include "solve/general/witnesses.h"

#include <string.h>

enum { SMALLEST_WINDOW = 5, WINDOW_SIZES = 16 };

/* Squares of cells in rows and columns, one of them centred on a cell at random. */
typedef struct {
    int32_t side;
    int32_t gap;
    int32_t reach; /* how many more there are in each direction */
} Windows;

static bool is_within(Windows windows, int32_t offset) {
    const int32_t pitch = windows.side + windows.gap;
    const int32_t place = offset + windows.side / 2 + windows.reach * pitch;
    return place >= 0 && place / pitch <= 2 * windows.reach && place % pitch < windows.side;
}

/* Keeps the solution everywhere but in the windows; a helper that fails may come to hold. */
static Split loosen(const Region *region, const Value *solution, Windows windows, Random *random,
                    Control *control) {
    const Model *model = &region->model;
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
    const Split split = split_region(region, &facts, SPLIT_PLAIN, control);
    LIST_FREE(&facts);
    return split;
}

/* A part that is too wide after all keeps its share of the solution. */
static void survey_part(const Region *part, const Value *solution, Control *control,
                        Census *census) {
    if (!control_stopped(control) && sweep_region(part, EFFORT_QUICK, NULL, control, census))
        return;
    Value *values = region_share(part, solution);
    if (census->question.examples)
        census_add_example(census, part, values);
    else
        census_add_small(census, region_pieces(part, values), 1);
    free(values);
}

static void count_loosened(const Split *split, const Value *solution, Control *control,
                           Census *census) {
    census_add_small(census, split->pieces, 1);
    for (int32_t i = 0; i < split->regions.count; i++) {
        Census part = {.question = census->question};
        survey_part(&split->regions.at[i], solution, control, &part);
        census_multiply(census, &part, 0);
        census_free(&part);
    }
}

/* Loops and long lines can tie many windows into one wide part, so a few windows may do better than
 * many. */
void count_nearby(const Region *region, const Value *solution, Control *control, Census *census) {
    static const Windows TRIALS[] = {{9, 0, 0}, {16, 0, 0}, {7, 9, 1}, {10, 20, 4}};
    Random random = random_seeded(0, 0);
    mpz_t best;
    mpz_t total;
    mpz_inits(best, total, NULL);
    for (int32_t i = 0; i < LENGTH(TRIALS) && !control_stopped(control); i++) {
        Split split = loosen(region, solution, TRIALS[i], &random, control);
        Census trial = {.question = census->question};
        count_loosened(&split, solution, control, &trial);
        census_total(&trial, total);
        if (mpz_cmp(total, best) > 0) {
            mpz_swap(total, best);
            census_free(census);
            census_add_all(census, &trial);
        }
        census_free(&trial);
        split_free(&split);
    }
    mpz_clears(best, total, NULL);
}

void steer_nearby(const Region *region, Goal goal, Random *random, Control *control,
                  Value *solution) {
    const int32_t count = region->model.variables.count;
    const int32_t side = SMALLEST_WINDOW + random_below(random, WINDOW_SIZES);
    const Windows windows = {side, side / 2 + 1,
                             (region->model.width + region->model.height) / side};
    Split split = loosen(region, solution, windows, random, control);
    Examples examples = examples_new(&split, goal);
    for (int32_t i = 0; i < split.regions.count; i++)
        survey_part(&split.regions.at[i], solution, control, &examples.censuses[i]);
    if (examples_combine(&examples))
        memcpy(solution, split.values, 2 * (size_t)count * sizeof(Value));
    examples_free(&examples);
    split_free(&split);
}
