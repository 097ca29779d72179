#include "solve/hint/inquiry.h"

static const Constraint **index_sites(const Model *model) {
    const int32_t sites = model->width * model->height + (model->width + 1) * (model->height + 1);
    const Constraint **by_site = NEW(const Constraint *, sites);
    for (int32_t i = 0; i < model->constraints.count; i++)
        if (model->constraints.at[i].site != NO_SITE)
            by_site[model->constraints.at[i].site] = &model->constraints.at[i];
    return by_site;
}

void inquiry_init(Inquiry *inquiry, const Puzzle *puzzle, Control *control) {
    *inquiry = (Inquiry){.puzzle = puzzle_copy(puzzle),
                         .model = model_new(puzzle),
                         .teacher = puzzle->kind->teacher,
                         .control = control,
                         .allowance = INT64_MAX};
    inquiry->state = propagator_new(&inquiry->model, true);
    inquiry->state.defers = true;
    inquiry->needed = NEW(bool, inquiry->model.variables.count);
    inquiry->by_site = index_sites(&inquiry->model);
    if (inquiry->teacher->study != NULL)
        inquiry->notes = inquiry->teacher->study(&inquiry->puzzle, &inquiry->model);
    inquiry->view = (View){&inquiry->puzzle, &inquiry->model, &inquiry->state, inquiry->notes,
                           inquiry->by_site};
}

void inquiry_free(Inquiry *inquiry) {
    if (inquiry->teacher->forget != NULL)
        inquiry->teacher->forget(inquiry->notes);
    insight_free(&inquiry->bound);
    LIST_FREE(&inquiry->taken);
    free(inquiry->needed);
    free(inquiry->by_site);
    propagator_free(&inquiry->state);
    model_free(&inquiry->model);
    puzzle_free(&inquiry->puzzle);
}

static void settle(Propagator *state, Literal literal) {
    if (state->values[literal] == VALUE_UNKNOWN)
        propagator_assign(state, literal, REASON_CHOSEN);
}

bool inquiry_take(Inquiry *inquiry, Argument *argument) {
    Propagator *state = &inquiry->state;
    argument->first = state->assigned;
    if (argument->ground == BY_INFERENCE)
        propagator_infer(state, argument->inference);
    else if (argument->ground == BY_PATTERN)
        for (int32_t i = 0; i < argument->insight->settles.count; i++)
            settle(state, argument->insight->settles.at[i]);
    else
        settle(state, argument->literal);
    argument->end = state->assigned;
    return propagator_run(state);
}

void inquiry_show(Inquiry *inquiry, const Argument *argument, Move *move) {
    Grid *position = &inquiry->puzzle.position;
    for (int32_t place = argument->first; place < argument->end; place++) {
        const int32_t cell = model_cell(&inquiry->model, inquiry->state.trail[place]);
        const char symbol = model_cell_symbol(&inquiry->model, inquiry->state.values, cell);
        if (symbol != SYMBOL_EMPTY && position->at[cell] == SYMBOL_EMPTY) {
            move_put(move, position, cell, symbol);
            position->at[cell] = symbol;
        }
    }
}

bool inquiry_is_refuted(Inquiry *inquiry, bool worded) {
    if (inquiry->state.failed || inquiry->teacher->refutes == NULL)
        return inquiry->state.failed;
    insight_clear(&inquiry->bound);
    inquiry->bound.worded = worded;
    inquiry->allowance -= inquiry->model.variables.count;
    return inquiry->teacher->refutes(&inquiry->view, &inquiry->bound);
}

/* Marks the causes from `start` on, and keeps in the list only those new ones before `base`. */
static void mark_causes(Inquiry *inquiry, LiteralList *causes, int32_t start, int32_t base) {
    const int32_t end = causes->count;
    causes->count = start;
    for (int32_t i = start; i < end; i++) {
        const int32_t variable = literal_variable(causes->at[i]);
        if (!inquiry->needed[variable] && inquiry->state.places[variable] < base)
            causes->at[causes->count++] = causes->at[i];
        inquiry->needed[variable] = true;
    }
}

void inquiry_trace(Inquiry *inquiry, Argument *arguments, int32_t count, int32_t base,
                   LiteralList *causes) {
    const Propagator *state = &inquiry->state;
    mark_causes(inquiry, causes, 0, base);
    for (int32_t place = state->assigned - 1; place >= base; place--) {
        const Literal literal = state->trail[place];
        if (!inquiry->needed[literal_variable(literal)])
            continue;
        while (count > 0 && arguments[count - 1].first > place)
            count--;
        const int32_t start = causes->count;
        propagator_explain(state, literal, causes);
        if (count > 0 && place < arguments[count - 1].end) {
            Argument *argument = &arguments[count - 1];
            argument->used = true;
            for (int32_t i = 0; i < argument->premises.count; i++)
                LIST_PUSH(causes, argument->premises.at[i]);
        }
        mark_causes(inquiry, causes, start, base);
        inquiry->needed[literal_variable(literal)] = false;
    }
    for (int32_t i = 0; i < causes->count; i++)
        inquiry->needed[literal_variable(causes->at[i])] = false;
}

void argument_free(Argument *argument) {
    arguments_shorten(&argument->chain, 0);
    LIST_FREE(&argument->chain);
    LIST_FREE(&argument->premises);
}

void arguments_shorten(ArgumentList *arguments, int32_t count) {
    while (arguments->count > count)
        if (arguments->at[--arguments->count].ground != BY_INFERENCE)
            argument_free(&arguments->at[arguments->count]);
}
