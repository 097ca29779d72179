#include "solve/loops.h"

#include "solve/union_find.h"

Incidence incidence_new(const Model *model) {
    const int32_t literal_count = 2 * model->variables.count;
    const Incidence incidence = {.first = NEW(int32_t, model->vertex_count + 1),
                                 .literals = NEW(Literal, 2 * literal_count),
                                 .came_by = NEW(Literal, model->vertex_count)};
    for (Literal literal = 0; literal < literal_count; literal++) {
        if (!model_joins(model, literal))
            continue;
        incidence.first[model->edges[literal].from]++;
        incidence.first[model->edges[literal].to]++;
    }
    for (int32_t vertex = 0; vertex < model->vertex_count; vertex++) {
        incidence.first[vertex + 1] += incidence.first[vertex];
        incidence.came_by[vertex] = NO_LITERAL;
    }
    for (Literal literal = literal_count - 1; literal >= 0; literal--) {
        if (!model_joins(model, literal))
            continue;
        incidence.literals[--incidence.first[model->edges[literal].from]] = literal;
        incidence.literals[--incidence.first[model->edges[literal].to]] = literal;
    }
    return incidence;
}

void incidence_free(Incidence *incidence) {
    free(incidence->first);
    free(incidence->literals);
    free(incidence->came_by);
    *incidence = (Incidence){0};
}

static bool is_drawn(Drawn drawn, Literal literal) {
    return drawn.values[literal] == VALUE_TRUE &&
           (drawn.places == NULL || drawn.places[literal_variable(literal)] < drawn.before);
}

void find_loop(const Model *model, const Incidence *incidence, Drawn drawn, Literal closing,
               LiteralList *path) {
    const Edge ends = model->edges[closing];
    Literal *came_by = incidence->came_by;
    IntList reached = {0};
    LIST_PUSH(&reached, ends.from);
    came_by[ends.from] = closing;
    for (int32_t next = 0; next < reached.count && came_by[ends.to] == NO_LITERAL; next++) {
        const int32_t vertex = reached.at[next];
        for (int32_t i = incidence->first[vertex]; i < incidence->first[vertex + 1]; i++) {
            const Literal literal = incidence->literals[i];
            const int32_t other = edge_other_end(model->edges[literal], vertex);
            if (literal != closing && came_by[other] == NO_LITERAL && is_drawn(drawn, literal)) {
                came_by[other] = literal;
                LIST_PUSH(&reached, other);
            }
        }
    }
    for (int32_t at = ends.to; at != ends.from && came_by[at] != NO_LITERAL;
         at = edge_other_end(model->edges[came_by[at]], at))
        LIST_PUSH(path, came_by[at]);
    for (int32_t i = 0; i < reached.count; i++)
        came_by[reached.at[i]] = NO_LITERAL;
    LIST_FREE(&reached);
}

void add_loop_cells(const Model *model, const Incidence *incidence, const Value *values,
                    Literal closing, SiteList *cells) {
    LiteralList path = {0};
    find_loop(model, incidence, (Drawn){.values = values}, closing, &path);
    model_add_cells(model, span_of(&path), cells);
    LIST_FREE(&path);
}

void find_closing_edges(const Model *model, const Value *values, LiteralList *closing) {
    UnionFind forest = union_find_new(model->vertex_count);
    for (Literal edge = 0; edge < 2 * model->variables.count; edge++)
        if (values[edge] == VALUE_TRUE && model_joins(model, edge) &&
            !union_find_join(&forest, model->edges[edge].from, model->edges[edge].to))
            LIST_PUSH(closing, edge);
    union_find_free(&forest);
}
