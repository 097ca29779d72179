#include "solve/hint/worklist.h"

#include "core/numbers.h"

#include <string.h>

static Worklist worklist_new(int32_t size) {
    return (Worklist){.size = size, .wanted = NEW(bool, size), .listed = NEW(bool, size)};
}

Worklist worklist_for_rule(const Model *model, const char *rule) {
    const Worklist worklist = worklist_new(rule != NULL ? model->constraints.count : 1);
    const Constraint *constraints = model->constraints.at;
    for (int32_t i = 0; i < worklist.size; i++)
        worklist.wanted[i] = i > 0 && constraints[i].rule == constraints[i - 1].rule
                                 ? worklist.wanted[i - 1]
                                 : rule == NULL || strcmp(constraints[i].rule->name, rule) == 0;
    return worklist;
}

Worklist worklist_for_cells(const Model *model) {
    const Worklist worklist = worklist_new(model->width * model->height);
    for (int32_t cell = 0; cell < worklist.size; cell++)
        worklist.wanted[cell] = model->first_variable[cell] < model->first_variable[cell + 1];
    return worklist;
}

void worklist_free(Worklist *worklist) {
    free(worklist->wanted);
    free(worklist->listed);
    LIST_FREE(&worklist->items);
}

void worklist_add(Worklist *worklist, int32_t item) {
    if (worklist->wanted[item] && !worklist->listed[item]) {
        worklist->listed[item] = true;
        LIST_PUSH(&worklist->items, item);
    }
}

void worklist_add_all(Worklist *worklist, const Propagator *state) {
    worklist->seen = state->assigned;
    for (int32_t item = worklist->size - 1; item >= 0; item--)
        worklist_add(worklist, item);
}

static bool is_undecided(const Propagator *state, int32_t cell) {
    const int32_t *first = state->model->first_variable;
    for (int32_t variable = first[cell]; variable < first[cell + 1]; variable++)
        if (state->values[literal_true(variable)] == VALUE_UNKNOWN)
            return true;
    return false;
}

void worklist_add_around(Worklist *worklist, const Propagator *state, Site site, int32_t radius) {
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
                worklist_add(worklist, y * width + x);
}

static void add_open_constraints(Worklist *worklist, const Propagator *state, Literal literal) {
    const Span constraints = model_occurrences(state->model, literal);
    for (int32_t i = 0; i < constraints.count; i++)
        if (state->holding[constraints.at[i]] < state->possible[constraints.at[i]])
            worklist_add(worklist, constraints.at[i]);
}

void worklist_note_constraints(Worklist *worklist, const Propagator *state) {
    for (; worklist->seen < state->assigned; worklist->seen++) {
        add_open_constraints(worklist, state, state->trail[worklist->seen]);
        add_open_constraints(worklist, state, literal_not(state->trail[worklist->seen]));
    }
}

void worklist_note_cells(Worklist *worklist, const Propagator *state, int32_t radius) {
    for (; worklist->seen < state->assigned; worklist->seen++)
        worklist_add_around(worklist, state, model_cell(state->model, state->trail[worklist->seen]),
                            radius);
}

int32_t worklist_next(Worklist *worklist) {
    if (worklist->items.count == 0)
        return NO_ITEM;
    const int32_t item = worklist->items.at[--worklist->items.count];
    worklist->listed[item] = false;
    return item;
}

void worklist_clear(Worklist *worklist, const Propagator *state) {
    while (worklist_next(worklist) != NO_ITEM)
        continue;
    worklist->seen = state->assigned;
}
