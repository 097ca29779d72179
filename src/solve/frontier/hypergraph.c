#include "solve/frontier/hypergraph.h"

#include "core/numbers.h"

enum { CLAUSE_WIDTH = 5, BAR_WIDTH = 3, WIRE_WIDTH = 7 };

Form constraint_form(const Constraint *constraint) {
    if (constraint->rule->implied)
        return FORM_IGNORED;
    if (constraint->high == 1)
        return constraint->low == 1 ? FORM_EXACTLY_ONE : FORM_AT_MOST_ONE;
    const bool clause = constraint->low == 1 && constraint->high >= constraint->size;
    return clause ? FORM_CLAUSE : FORM_COUNTER;
}

static void add_net(Nets *nets, Net net, LiteralList *members) {
    LIST_PUSH(&nets->all, net);
    model_add_constraint(&nets->graph, (Constraint){0}, members);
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

static void add_constraint_nets(Nets *nets, const Model *model, LiteralList *members) {
    for (int32_t index = 0; index < model->constraints.count; index++) {
        const Constraint *constraint = &model->constraints.at[index];
        const Form form = constraint_form(constraint);
        if (form == FORM_IGNORED || form == FORM_AT_MOST_ONE)
            continue;
        add_members(model, constraint, members);
        const bool exact = constraint->low == constraint->high;
        add_net(nets, (Net){constraint_width(constraint), NO_VARIABLE, exact}, members);
    }
}

static void add_bar_nets(Nets *nets, const Model *model, LiteralList *members) {
    for (Literal literal = 0; literal < 2 * model->variables.count; literal++) {
        const Span constraints = model_occurrences(model, literal);
        for (int32_t i = 0; i < constraints.count; i++)
            if (constraint_form(&model->constraints.at[constraints.at[i]]) == FORM_AT_MOST_ONE)
                add_members(model, &model->constraints.at[constraints.at[i]], members);
        if (members->count > 0)
            add_net(nets, (Net){.width = BAR_WIDTH, .keeper = literal_variable(literal)}, members);
    }
}

static void add_wire_nets(Nets *nets, const Region *region, LiteralList *members) {
    for (int32_t port = 0; port < PORTS * region->model.variables.count; port++) {
        if (region->wires[port] == NO_PORT || region->wires[port] / PORTS <= port / PORTS)
            continue;
        LIST_PUSH(members, literal_true(port / PORTS));
        LIST_PUSH(members, literal_true(region->wires[port] / PORTS));
        add_net(nets, (Net){.width = WIRE_WIDTH, .keeper = NO_VARIABLE}, members);
    }
}

Nets nets_new(const Region *region) {
    Nets nets = {.graph.variables.count = region->model.variables.count, .folds = region->folds};
    LiteralList members = {0};
    add_constraint_nets(&nets, &region->model, &members);
    add_bar_nets(&nets, &region->model, &members);
    if (region->wires != NULL)
        add_wire_nets(&nets, region, &members);
    LIST_FREE(&members);
    model_index(&nets.graph);
    return nets;
}

void nets_free(Nets *nets) {
    LIST_FREE(&nets->all);
    model_free(&nets->graph);
}
