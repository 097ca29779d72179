#include "solve/search/knowledge.h"

#include "core/numbers.h"
#include "solve/solver.h"

#include <string.h>

static Grid zeroed_grid(int32_t width, int32_t height) {
    const Grid grid = grid_new(width, height);
    memset(grid.at, 0, (size_t)grid_area(&grid));
    return grid;
}

bool kind_refutes(const View *view, int32_t fewest, int32_t most, Text *why, SiteList *evidence) {
    const Solver *solver = view->puzzle->kind->solver;
    if (!view->state->uses_implied || solver->prunes == NULL)
        return false;
    Insight insight = {.worded = why != NULL};
    const bool refuted = solver->prunes(view, fewest, most, &insight);
    if (refuted && why != NULL) {
        text_add(why, text_string(&insight.text));
        int_list_append(evidence, &insight.because);
    }
    insight_free(&insight);
    return refuted;
}

Knowledge knowledge_new(SearchRun *run, const View *view) {
    const Grid *cells = &run->puzzle->position;
    const int32_t sites = vertex_site(cells, cells->height, cells->width) + 1;
    return (Knowledge){.run = run,
                       .view = view,
                       .domains = zeroed_grid(cells->width, cells->height),
                       .heat = zeroed_grid(sites, 1),
                       .conflicts = NEW(int64_t, sites)};
}

void knowledge_free(Knowledge *knowledge) {
    grid_free(&knowledge->domains);
    grid_free(&knowledge->heat);
    free(knowledge->conflicts);
}

static void put(Move *move, Grid *grid, int32_t index, int32_t value) {
    move_put(move, grid, index, (char)value);
    grid->at[index] = (char)value;
}

void show_domain(Knowledge *knowledge, const Value *values, int32_t cell) {
    const Model *model = knowledge->view->model;
    const int32_t first = model->first_variable[cell];
    const int32_t end = model->first_variable[cell + 1];
    int32_t pieces = 0;
    for (int32_t variable = first; variable < end && end - first > 1; variable++) {
        const char symbol = model->variables.at[variable].if_true;
        const Figure figure = spot_for_symbol(knowledge->run->puzzle->kind, symbol).figure;
        if (values[literal_true(variable)] == VALUE_UNKNOWN && figure >= FIGURE_QUEEN &&
            figure <= FIGURE_KING)
            pieces |= 1 << (figure - FIGURE_QUEEN);
    }
    put(&knowledge->run->domains, &knowledge->domains, cell, pieces);
}

/* Each level of heat takes twice the conflicts of the one before. */
static void heat_up(Knowledge *knowledge, Site site) {
    const uint64_t conflicts = (uint64_t)++knowledge->conflicts[site];
    put(&knowledge->run->weights, &knowledge->heat, site,
        smaller(HOTTEST, 64 - __builtin_clzll(conflicts)));
}

/* A constraint with no site of its own, such as a row, heats its cells; unless it has them all. */
void show_conflict(Knowledge *knowledge, const Constraint *constraint) {
    const Model *model = knowledge->view->model;
    const Span literals = model_literals(model, constraint);
    if (constraint->site != NO_SITE)
        heat_up(knowledge, constraint->site);
    else if (literals.count <= larger(model->width, model->height))
        for (int32_t i = 0; i < literals.count; i++)
            heat_up(knowledge, model_cell(model, literals.at[i]));
}

/* Does the kind show that no completion has this many, or does better? */
static bool is_refuted(const Knowledge *knowledge, int32_t value, Text *why, SiteList *evidence) {
    const Puzzle *puzzle = knowledge->run->puzzle;
    const bool fewest = puzzle->goal.kind == GOAL_FEWEST;
    return kind_refutes(knowledge->view, fewest ? 0 : value,
                        fewest ? value : knowledge->view->model->objective.count, why, evidence);
}

/* A binary search between the pieces that stand and those that could. Only a value that was refuted
 * moves the bound, so the result holds even if the kind's bounds are not monotone. */
bool show_bound(Knowledge *knowledge) {
    SearchRun *run = knowledge->run;
    const bool fewest = run->puzzle->goal.kind == GOAL_FEWEST;
    const Propagator *state = knowledge->view->state;
    const int32_t standing = model_pieces(state->model, state->values);
    const int32_t open =
        count_values(span_of(&state->model->objective), state->values, VALUE_UNKNOWN);
    const int32_t plain = fewest ? standing : standing + open;
    const int32_t worse = fewest ? 1 : -1;
    int32_t refuted = 0;
    for (int32_t most = open; refuted < most;) {
        const int32_t middle = (refuted + most) / 2;
        if (is_refuted(knowledge, plain + worse * middle, NULL, NULL))
            refuted = middle + 1;
        else
            most = middle;
    }
    run->figures.has_bound = true;
    run->figures.bound = plain + worse * refuted;
    run->evidence.count = 0;
    return refuted > 0 &&
           is_refuted(knowledge, run->figures.bound - worse, &run->sentence, &run->evidence);
}
