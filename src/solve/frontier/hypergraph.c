#include "solve/frontier/hypergraph.h"

#include "core/numbers.h"

enum { CLAUSE_WIDTH = 5, BAR_WIDTH = 3, WIRE_WIDTH = 7 };

StateForm constraint_form(const Constraint *constraint) {
    if (constraint->rule->implied)
        return FORM_IGNORED;
    if (constraint->high == 1)
        return constraint->low == 1 ? FORM_EXACTLY_ONE : FORM_AT_MOST_ONE;
    const bool clause = constraint->low == 1 && constraint->high >= constraint->size;
    return clause ? FORM_CLAUSE : FORM_COUNTER;
}

static void add_hyperedge(Hypergraph *hypergraph, Hyperedge hyperedge, LiteralList *members) {
    LIST_PUSH(&hypergraph->all, hyperedge);
    model_add_constraint(&hypergraph->graph, (Constraint){0}, members);
    members->count = 0;
}

static void add_members(const Model *model, const Constraint *constraint, LiteralList *members) {
    const Span literals = model_literals(model, constraint);
    for (int32_t i = 0; i < literals.count; i++)
        LIST_PUSH(members, literal_true(literal_variable(literals.at[i])));
}

static int32_t constraint_width(const Constraint *constraint) {
    if (constraint_form(constraint) == FORM_CLAUSE)
        return CLAUSE_WIDTH;
    const int32_t range = smaller(constraint->high, constraint->size - constraint->low);
    return WIDTH_PER_BIT + WIDTH_PER_BIT / 2 * (31 - __builtin_clz((uint32_t)range | 1));
}

static void add_constraint_hyperedges(Hypergraph *hypergraph, const Model *model,
                                      LiteralList *members) {
    for (int32_t index = 0; index < model->constraints.count; index++) {
        const Constraint *constraint = &model->constraints.at[index];
        const StateForm form = constraint_form(constraint);
        if (form == FORM_IGNORED || form == FORM_AT_MOST_ONE)
            continue;
        add_members(model, constraint, members);
        const bool exact = constraint->low == constraint->high;
        add_hyperedge(hypergraph, (Hyperedge){constraint_width(constraint), NO_VARIABLE, exact},
                      members);
    }
}

static void add_bar_hyperedges(Hypergraph *hypergraph, const Model *model, LiteralList *members) {
    for (Literal literal = 0; literal < 2 * model->variables.count; literal++) {
        const Span constraints = model_occurrences(model, literal);
        for (int32_t i = 0; i < constraints.count; i++)
            if (constraint_form(&model->constraints.at[constraints.at[i]]) == FORM_AT_MOST_ONE)
                add_members(model, &model->constraints.at[constraints.at[i]], members);
        if (members->count > 0)
            add_hyperedge(hypergraph,
                          (Hyperedge){.width = BAR_WIDTH, .keeper = literal_variable(literal)},
                          members);
    }
}

static void add_wire_hyperedges(Hypergraph *hypergraph, const Component *component,
                                LiteralList *members) {
    for (int32_t port = 0; port < PORTS * component->model.variables.count; port++) {
        if (component->wires[port] == NO_PORT || component->wires[port] / PORTS <= port / PORTS)
            continue;
        LIST_PUSH(members, literal_true(port / PORTS));
        LIST_PUSH(members, literal_true(component->wires[port] / PORTS));
        add_hyperedge(hypergraph, (Hyperedge){.width = WIRE_WIDTH, .keeper = NO_VARIABLE}, members);
    }
}

Hypergraph hypergraph_new(const Component *component) {
    Hypergraph hypergraph = {.graph.variables.count = component->model.variables.count,
                             .folds = component->folds};
    LiteralList members = {0};
    add_constraint_hyperedges(&hypergraph, &component->model, &members);
    add_bar_hyperedges(&hypergraph, &component->model, &members);
    if (component->wires != NULL)
        add_wire_hyperedges(&hypergraph, component, &members);
    LIST_FREE(&members);
    model_index(&hypergraph.graph);
    return hypergraph;
}

void hypergraph_free(Hypergraph *hypergraph) {
    LIST_FREE(&hypergraph->all);
    model_free(&hypergraph->graph);
}
