#include "solve/hint/agenda.h"

#include "core/numbers.h"

#include <string.h>

static Agenda agenda_new(int32_t size) {
    return (Agenda){.size = size, .wanted = NEW(bool, size), .listed = NEW(bool, size)};
}

Agenda agenda_for_rule(const Model *model, const char *rule) {
    const Agenda agenda = agenda_new(rule != NULL ? model->constraints.count : 1);
    const Constraint *constraints = model->constraints.at;
    for (int32_t i = 0; i < agenda.size; i++)
        agenda.wanted[i] = i > 0 && constraints[i].rule == constraints[i - 1].rule
                               ? agenda.wanted[i - 1]
                               : rule == NULL || strcmp(constraints[i].rule->name, rule) == 0;
    return agenda;
}

Agenda agenda_for_cells(const Model *model) {
    const Agenda agenda = agenda_new(model->width * model->height);
    for (int32_t cell = 0; cell < agenda.size; cell++)
        agenda.wanted[cell] = model->first_variable[cell] < model->first_variable[cell + 1];
    return agenda;
}

void agenda_free(Agenda *agenda) {
    free(agenda->wanted);
    free(agenda->listed);
    LIST_FREE(&agenda->items);
}

void agenda_add(Agenda *agenda, int32_t item) {
    if (agenda->wanted[item] && !agenda->listed[item]) {
        agenda->listed[item] = true;
        LIST_PUSH(&agenda->items, item);
    }
}

void agenda_add_all(Agenda *agenda, const Propagator *state) {
    agenda->seen = state->assigned;
    for (int32_t item = agenda->size - 1; item >= 0; item--)
        agenda_add(agenda, item);
}

static bool is_undecided(const Propagator *state, int32_t cell) {
    const int32_t *first = state->model->first_variable;
    for (int32_t variable = first[cell]; variable < first[cell + 1]; variable++)
        if (state->values[literal_true(variable)] == VALUE_UNKNOWN)
            return true;
    return false;
}

void agenda_add_around(Agenda *agenda, const Propagator *state, Site site, int32_t radius) {
    const int32_t width = state->model->width;
    const int32_t height = state->model->height;
    const int32_t on_vertex = site >= width * height;
    const int32_t index = site - on_vertex * width * height;
    const int32_t row = index / (width + on_vertex);
    const int32_t column = index % (width + on_vertex);
    const int32_t last_row = smaller(height - 1, row + radius - on_vertex);
    const int32_t last_column = smaller(width - 1, column + radius - on_vertex);
    for (int32_t y = larger(0, row - radius); y <= last_row; y++)
        for (int32_t x = larger(0, column - radius); x <= last_column; x++)
            if (is_undecided(state, y * width + x))
                agenda_add(agenda, y * width + x);
}

static void add_open_constraints(Agenda *agenda, const Propagator *state, Literal literal) {
    const Span constraints = model_occurrences(state->model, literal);
    for (int32_t i = 0; i < constraints.count; i++)
        if (state->holding[constraints.at[i]] < state->possible[constraints.at[i]])
            agenda_add(agenda, constraints.at[i]);
}

void agenda_note_constraints(Agenda *agenda, const Propagator *state) {
    for (; agenda->seen < state->assigned; agenda->seen++) {
        add_open_constraints(agenda, state, state->trail[agenda->seen]);
        add_open_constraints(agenda, state, literal_not(state->trail[agenda->seen]));
    }
}

void agenda_note_cells(Agenda *agenda, const Propagator *state, int32_t radius) {
    for (; agenda->seen < state->assigned; agenda->seen++)
        agenda_add_around(agenda, state, model_cell(state->model, state->trail[agenda->seen]),
                          radius);
}

int32_t agenda_next(Agenda *agenda) {
    if (agenda->items.count == 0)
        return NO_ITEM;
    const int32_t item = agenda->items.at[--agenda->items.count];
    agenda->listed[item] = false;
    return item;
}

void agenda_clear(Agenda *agenda, const Propagator *state) {
    while (agenda_next(agenda) != NO_ITEM)
        continue;
    agenda->seen = state->assigned;
}
