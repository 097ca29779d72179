#include "solve/model.h"

#include "core/numbers.h"

#include <assert.h>
#include <string.h>

/* On average. Up to this, crosses are stored like any constraint, which is quicker to read. */
enum { LONGEST_STORED_CROSS = 64 };

static const Rule GOAL_RULE = {
    .name = "goal",
    .says =
        {
            [FINDING_TOO_MANY] = "The goal is {high piece}, but there {is|are} {count}.",
            [FINDING_TOO_FEW] = "There is no room left for the goal of {low piece}.",
            [FINDING_UNMET] = "The goal is {low piece}, and there are fewer.",
            [FINDING_FULL] = "The goal of {high piece} is reached, so {cells} {stays|stay} empty.",
            [FINDING_NEEDS_ALL] = "The goal of {low piece} needs every cell that is left: {cells}.",
        },
};

int32_t model_add_variable(Model *model, Variable variable) {
    assert(model->variables.count == 0 ||
           model->variables.at[model->variables.count - 1].cell <= variable.cell);
    LIST_PUSH(&model->variables, variable);
    /* Entries past this cell are caught up by later variables, or by close_variables(). */
    model->first_variable[variable.cell + 1] = model->variables.count;
    return model->variables.count - 1;
}

static void close_variables(Model *model) {
    int32_t *first = model->first_variable;
    for (int32_t cell = 0; cell < model->width * model->height; cell++)
        first[cell + 1] = larger(first[cell + 1], first[cell]);
}

void model_add_constraint(Model *model, Constraint constraint, const LiteralList *literals) {
    constraint.first = model->literals.count;
    constraint.size = literals->count;
    model->total_size += literals->count;
    for (int32_t i = 0; i < literals->count; i++)
        LIST_PUSH(&model->literals, literals->at[i]);
    LIST_PUSH(&model->constraints, constraint);
}

/* `alone` stands in for a line of one. */
static Span line_literals(const Model *model, int32_t line, const Literal *alone) {
    if (line == NO_LINE)
        return (Span){alone, 1};
    const Constraint *constraint = &model->constraints.at[line];
    return (Span){model->literals.at + constraint->first, constraint->size};
}

Span model_expand_cross(const Model *model, int32_t variable, SpanRoom *room) {
    const Literal centre = literal_true(variable);
    const Span across = line_literals(model, model->crosses[variable].across, &centre);
    const Span down = line_literals(model, model->crosses[variable].down, &centre);
    assert(across.count + down.count <= LENGTH(room->at));
    memcpy(room->at, across.at, (size_t)across.count * sizeof(Literal));
    int32_t count = across.count;
    for (int32_t i = 0; i < down.count; i++)
        if (down.at[i] != centre)
            room->at[count++] = down.at[i];
    return (Span){room->at, count};
}

/* A variable is on the crosses of just those that are on its own. Cells are numbered by rows, so
 * the whole line across falls between two neighbours of the line down. */
Span model_expand_occurrences(const Model *model, Literal literal, SpanRoom *room) {
    const Cross cross = model->crosses[literal_variable(literal)];
    const Span across = line_literals(model, cross.across, &literal);
    const Span down = line_literals(model, cross.down, &literal);
    const Span stored = model_stored_occurrences(model, literal);
    assert(across.count + down.count + stored.count <= LENGTH(room->at));
    const int32_t first = model->first_cross;
    int32_t *out = room->at;
    int32_t next = 0;
    while (next < stored.count && stored.at[next] < first)
        *out++ = stored.at[next++];
    for (int32_t i = 0; i < down.count; i++) {
        if (down.at[i] != literal)
            *out++ = first + literal_variable(down.at[i]);
        else
            for (int32_t j = 0; j < across.count; j++)
                *out++ = first + literal_variable(across.at[j]);
    }
    while (next < stored.count)
        *out++ = stored.at[next++];
    return (Span){room->at, (int32_t)(out - room->at)};
}

static int32_t cross_size(const Model *model, Cross cross) {
    return line_literals(model, cross.across, NULL).count +
           line_literals(model, cross.down, NULL).count - 1;
}

void model_add_crosses(Model *model, const Rule *rule, Cross *crosses) {
    model->crosses = crosses;
    model->first_cross = model->constraints.count;
    int64_t total = 0;
    for (int32_t variable = 0; variable < model->variables.count; variable++)
        total += cross_size(model, crosses[variable]);
    const bool stores = total <= (int64_t)LONGEST_STORED_CROSS * model->variables.count;
    SpanRoom room;
    for (int32_t variable = 0; variable < model->variables.count; variable++) {
        const int32_t size = cross_size(model, crosses[variable]);
        const Variable centre = model->variables.at[variable];
        const Constraint cross = {rule, ~variable, size, 1, size, centre.cell, centre.if_true};
        if (stores) {
            model_expand_cross(model, variable, &room);
            model_add_constraint(model, cross, &(LiteralList){.at = room.at, .count = size});
        } else {
            LIST_PUSH(&model->constraints, cross);
            model->total_size += size;
        }
    }
    if (stores) {
        free(crosses);
        model->crosses = NULL;
    }
}

/* A counting sort. Filling from the back turns each literal's end into its start. */
void model_index(Model *model) {
    const int32_t literal_count = 2 * model->variables.count;
    free(model->first_occurrence);
    free(model->occurrences);
    int32_t *first = model->first_occurrence = NEW(int32_t, literal_count + 1);
    model->occurrences = NEW(int32_t, model->literals.count);
    for (int32_t i = 0; i < model->literals.count; i++)
        first[model->literals.at[i]]++;
    for (Literal literal = 0; literal < literal_count; literal++)
        first[literal + 1] += first[literal];
    for (int32_t index = model->constraints.count - 1; index >= 0; index--) {
        const Constraint *constraint = &model->constraints.at[index];
        for (int32_t i = 0; constraint->first >= 0 && i < constraint->size; i++)
            model->occurrences[--first[model->literals.at[constraint->first + i]]] = index;
    }
}

void model_bound_pieces(Model *model, const Rule *rule, int32_t low, int32_t high) {
    const Constraint bound = {.rule = rule, .low = low, .high = high, .site = NO_SITE};
    model_add_constraint(model, bound, &model->objective);
    model_index(model);
}

Model model_new(const Puzzle *puzzle) {
    return model_built_by(puzzle->kind->build_model, puzzle);
}

Model model_built_by(void (*build)(const Puzzle *puzzle, Model *model), const Puzzle *puzzle) {
    Model model = {.width = puzzle->position.width,
                   .height = puzzle->position.height,
                   .literals = {.at = NEW(Literal, 1), .capacity = 1},
                   .first_variable = NEW(int32_t, grid_area(&puzzle->position) + 1)};
    build(puzzle, &model);
    close_variables(&model);
    if (puzzle->goal.kind == GOAL_EXACT)
        model_bound_pieces(&model, &GOAL_RULE, puzzle->goal.pieces, puzzle->goal.pieces);
    else
        model_index(&model);
    return model;
}

void model_free(Model *model) {
    LIST_FREE(&model->variables);
    LIST_FREE(&model->constraints);
    LIST_FREE(&model->literals);
    LIST_FREE(&model->objective);
    if (model->notation != NULL)
        model->notation->free_facts(model->facts);
    free(model->edges);
    free(model->crosses);
    free(model->first_variable);
    free(model->first_occurrence);
    free(model->occurrences);
    *model = (Model){0};
}

Literal model_literal(const Model *model, int32_t cell, char symbol) {
    for (int32_t v = model->first_variable[cell]; v < model->first_variable[cell + 1]; v++) {
        if (model->variables.at[v].if_true == symbol)
            return literal_true(v);
        if (model->variables.at[v].if_false == symbol && symbol != SYMBOL_MARK)
            return literal_false(v);
    }
    return NO_LITERAL;
}

Literal model_literal_in(const Model *model, int32_t variable, const Grid *solution) {
    const Variable own = model->variables.at[variable];
    return literal_of(variable, model->notation != NULL
                                    ? model->notation->states(model, solution, variable)
                                    : solution->at[own.cell] == own.if_true);
}

Literal model_image(const Model *model, const Puzzle *puzzle, Transform transform,
                    int32_t variable) {
    if (model->notation != NULL)
        return literal_true(model->notation->image(model, (int32_t)transform, variable));
    const Variable own = model->variables.at[variable];
    const Literal image =
        model_literal(model, transform_cell(transform, &puzzle->position, own.cell),
                      transform_symbol(puzzle->kind, transform, own.if_true));
    assert(image != NO_LITERAL);
    return image;
}

int32_t count_values(Span literals, const Value *values, Value value) {
    int32_t count = 0;
    for (int32_t i = 0; i < literals.count; i++)
        count += values[literals.at[i]] == value;
    return count;
}

int32_t model_pieces(const Model *model, const Value *values) {
    return count_values(span_of(&model->objective), values, VALUE_TRUE);
}

void model_add_cells_with(const Model *model, Span literals, const Value *values, Value value,
                          SiteList *cells) {
    for (int32_t i = 0; i < literals.count; i++)
        if (values == NULL || values[literals.at[i]] == value)
            LIST_PUSH(cells, model_cell(model, literals.at[i]));
    int_list_sort_unique(cells);
}

void model_add_cells(const Model *model, Span literals, SiteList *cells) {
    model_add_cells_with(model, literals, NULL, VALUE_UNKNOWN, cells);
}

void model_read_cell(const Model *model, int32_t cell, char symbol, LiteralList *out) {
    const int32_t first = model->first_variable[cell];
    const int32_t end = model->first_variable[cell + 1];
    if (symbol == SYMBOL_EMPTY || first >= end)
        return;
    const Literal literal = model_literal(model, cell, symbol);
    if (literal != NO_LITERAL) {
        LIST_PUSH(out, literal);
        return;
    }
    for (int32_t variable = first; variable < end; variable++)
        LIST_PUSH(out, literal_false(variable));
    /* A piece that the puzzle does not have is a contradiction. */
    if (symbol != SYMBOL_MARK)
        LIST_PUSH(out, literal_true(first));
}

void model_read_position(const Model *model, const Grid *position, LiteralList *out) {
    for (int32_t i = 0; model->notation != NULL && i < model->variables.count; i++)
        if (model->notation->states(model, position, i))
            LIST_PUSH(out, literal_true(i));
    for (int32_t cell = 0; model->notation == NULL && cell < grid_area(position); cell++)
        model_read_cell(model, cell, position->at[cell], out);
}

char model_cell_symbol(const Model *model, const Value *values, int32_t cell) {
    const int32_t first = model->first_variable[cell];
    char symbol = model->variables.at[first].if_false;
    for (int32_t variable = first; variable < model->first_variable[cell + 1]; variable++) {
        if (values[literal_true(variable)] == VALUE_TRUE)
            return model->variables.at[variable].if_true;
        if (values[literal_true(variable)] == VALUE_UNKNOWN)
            symbol = SYMBOL_EMPTY;
    }
    return symbol;
}

void model_write_solution(const Model *model, const Value *values, Grid *position) {
    if (model->notation != NULL)
        model->notation->write(model, values, position);
    for (int32_t cell = 0; model->notation == NULL && cell < grid_area(position); cell++)
        if (model->first_variable[cell] < model->first_variable[cell + 1])
            position->at[cell] = model_cell_symbol(model, values, cell);
    grid_replace(position, SYMBOL_MARK, SYMBOL_EMPTY);
}
