#include "solve/general/decomposition.h"

#include "core/numbers.h"
#include "solve/general/probing.h"

#include <assert.h>

enum { NO_COMPONENT = -1 };

typedef struct {
    const Component *whole;
    const Propagator *state;
    Decomposition *parts;
    int32_t *wires;        /* by port of an open variable, passing through the settled cells */
    int32_t *component_of; /* by variable; NO_COMPONENT if it is settled */
    int32_t *renumbered;
    LiteralList open; /* of the constraint in hand */
} Decomposer;

static bool is_open(const Decomposer *decomposer, int32_t variable) {
    return decomposer->state->values[literal_true(variable)] == VALUE_UNKNOWN;
}

static void follow_wires(Decomposer *decomposer) {
    const int32_t *wires = decomposer->whole->wires;
    const int32_t ports = PORTS * decomposer->whole->model.variables.count;
    decomposer->wires = NEW(int32_t, ports);
    for (int32_t port = 0; port < ports; port++) {
        int32_t end = is_open(decomposer, port / PORTS) ? wires[port] : NO_PORT;
        while (end != NO_PORT && !is_open(decomposer, end / PORTS)) {
            const bool falling = decomposer->state->values[literal_true(end / PORTS)] == VALUE_TRUE;
            end = wires[port_across(end, falling)];
        }
        decomposer->wires[port] = end;
    }
}

/* Gathers a constraint's open literals, unless it holds whatever they are. */
static bool gather_open(Decomposer *decomposer, int32_t index) {
    const Model *model = &decomposer->whole->model;
    const Constraint *constraint = &model->constraints.at[index];
    if (decomposer->state->holding[index] >= constraint->low &&
        decomposer->state->possible[index] <= constraint->high)
        return false;
    const Span literals = model_literals(model, constraint);
    decomposer->open.count = 0;
    for (int32_t i = 0; i < literals.count; i++)
        if (is_open(decomposer, literal_variable(literals.at[i])))
            LIST_PUSH(&decomposer->open, literals.at[i]);
    return true;
}

static UnionFind link_variables(Decomposer *decomposer) {
    const Model *model = &decomposer->whole->model;
    UnionFind links = union_find_new(model->variables.count);
    for (int32_t index = 0; index < model->constraints.count; index++) {
        if (model->constraints.at[index].rule->implied || !gather_open(decomposer, index))
            continue;
        for (int32_t i = 1; i < decomposer->open.count; i++)
            union_find_join(&links, literal_variable(decomposer->open.at[0]),
                            literal_variable(decomposer->open.at[i]));
    }
    for (int32_t port = 0; decomposer->wires != NULL && port < PORTS * model->variables.count;
         port++)
        if (decomposer->wires[port] > port)
            union_find_join(&links, port / PORTS, decomposer->wires[port] / PORTS);
    return links;
}

static void distribute_variables(Decomposer *decomposer, bool joined) {
    const Model *model = &decomposer->whole->model;
    Decomposition *parts = decomposer->parts;
    UnionFind links = link_variables(decomposer);
    int32_t *component_from_one = NEW(int32_t, model->variables.count); /* by root */
    for (int32_t variable = 0; variable < model->variables.count; variable++) {
        decomposer->component_of[variable] = NO_COMPONENT;
        if (!is_open(decomposer, variable))
            continue;
        int32_t *number = &component_from_one[joined ? 0 : union_find_root(&links, variable)];
        if (*number == 0 || parts->components.at == NULL) {
            LIST_PUSH(&parts->components, (Component){0});
            *number = parts->components.count;
        }
        Model *part = &parts->components.at[*number - 1].model;
        decomposer->component_of[variable] = *number - 1;
        decomposer->renumbered[variable] = part->variables.count;
        LIST_PUSH(&part->variables, model->variables.at[variable]);
    }
    free(component_from_one);
    union_find_free(&links);
}

static Component *component_holding(const Decomposer *decomposer, Literal literal) {
    return &decomposer->parts->components.at[decomposer->component_of[literal_variable(literal)]];
}

static Literal renumber(const Decomposer *decomposer, Literal literal) {
    return literal_of(decomposer->renumbered[literal_variable(literal)],
                      !literal_is_negated(literal));
}

/* Only an implied constraint can span components, and dropping one loses no solution. */
static void distribute_constraint(Decomposer *decomposer, int32_t index) {
    LiteralList *open = &decomposer->open;
    assert(open->at != NULL);
    Component *component = component_holding(decomposer, open->at[0]);
    for (int32_t i = 0; i < open->count; i++) {
        if (component_holding(decomposer, open->at[i]) != component) {
            assert(decomposer->whole->model.constraints.at[index].rule->implied);
            return;
        }
        open->at[i] = renumber(decomposer, open->at[i]);
    }
    Constraint rest = decomposer->whole->model.constraints.at[index];
    rest.low = larger(0, rest.low - decomposer->state->holding[index]);
    rest.high = smaller(open->count, rest.high - decomposer->state->holding[index]);
    model_add_constraint(&component->model, rest, open);
}

static void distribute_objective(const Decomposer *decomposer) {
    const LiteralList *objective = &decomposer->whole->model.objective;
    for (int32_t i = 0; i < objective->count; i++) {
        if (!is_open(decomposer, literal_variable(objective->at[i])))
            continue;
        Model *model = &component_holding(decomposer, objective->at[i])->model;
        LIST_PUSH(&model->objective, renumber(decomposer, objective->at[i]));
    }
}

static void trace_origins(const Decomposer *decomposer) {
    for (int32_t variable = 0; variable < decomposer->whole->model.variables.count; variable++) {
        if (!is_open(decomposer, variable))
            continue;
        Component *component = component_holding(decomposer, literal_true(variable));
        if (component->origin == NULL)
            component->origin = NEW(int32_t, component->model.variables.count);
        component->origin[decomposer->renumbered[variable]] = variable;
    }
}

static void copy_wires(const Decomposer *decomposer, Component *component) {
    const int32_t ports = PORTS * component->model.variables.count;
    component->wires = NEW(int32_t, ports);
    for (int32_t port = 0; port < ports; port++) {
        const int32_t end =
            decomposer->wires[PORTS * component->origin[port / PORTS] + port % PORTS];
        component->wires[port] =
            end == NO_PORT ? NO_PORT : PORTS * decomposer->renumbered[end / PORTS] + end % PORTS;
    }
}

/* Each tree of settled edges shrinks to one vertex. `numbers` counts from 1 across all components.
 */
static void copy_edges(const Decomposer *decomposer, Component *component, int32_t *numbers,
                       int32_t *used) {
    const int32_t before = *used;
    const int32_t literals = 2 * component->model.variables.count;
    component->model.edges = NEW(Edge, literals);
    for (Literal literal = 0; literal < literals; literal++) {
        const int32_t origin = component->origin[literal_variable(literal)];
        const Edge edge =
            decomposer->whole->model.edges[literal_of(origin, !literal_is_negated(literal))];
        int32_t ends[] = {edge.from, edge.to};
        for (int32_t i = 0; i < LENGTH(ends); i++) {
            int32_t *number = &numbers[union_find_root(&decomposer->state->forest, ends[i])];
            if (*number <= before)
                *number = ++*used;
            ends[i] = *number - before - 1;
        }
        component->model.edges[literal] = (Edge){ends[0], ends[1]};
    }
    component->model.vertex_count = *used - before;
}

static void finish_components(const Decomposer *decomposer) {
    const Model *model = &decomposer->whole->model;
    int32_t *vertex_numbers = NEW(int32_t, model->vertex_count);
    int32_t vertices = 0;
    for (int32_t i = 0; i < decomposer->parts->components.count; i++) {
        Component *component = &decomposer->parts->components.at[i];
        component->folds = decomposer->whole->folds;
        component->model.width = model->width;
        component->model.height = model->height;
        if (decomposer->wires != NULL)
            copy_wires(decomposer, component);
        if (model->edges != NULL)
            copy_edges(decomposer, component, vertex_numbers, &vertices);
        model_index(&component->model);
    }
    free(vertex_numbers);
}

static void form_components(const Component *whole, const Propagator *state, bool joined,
                            Decomposition *parts) {
    const Model *model = &whole->model;
    Decomposer decomposer = {.whole = whole,
                             .state = state,
                             .parts = parts,
                             .component_of = NEW(int32_t, model->variables.count),
                             .renumbered = NEW(int32_t, model->variables.count)};
    if (whole->wires != NULL)
        follow_wires(&decomposer);
    /* Without wires, nothing says which variables could share a loop. */
    distribute_variables(&decomposer, joined || (model->edges != NULL && whole->wires == NULL));
    for (int32_t index = 0; index < model->constraints.count; index++)
        if (gather_open(&decomposer, index))
            distribute_constraint(&decomposer, index);
    distribute_objective(&decomposer);
    trace_origins(&decomposer);
    finish_components(&decomposer);
    free(decomposer.wires);
    free(decomposer.component_of);
    free(decomposer.renumbered);
    LIST_FREE(&decomposer.open);
}

Decomposition decompose(const Component *whole, const LiteralList *facts, DecompositionStyle style,
                        Control *control) {
    const int32_t variables = whole->model.variables.count;
    Propagator state = propagator_new(&whole->model, true);
    Decomposition parts = {.whole = whole,
                           .possible = propagator_start_with(&state, span_of(facts)) &&
                                       (style != DECOMPOSE_PROBED || probe_all(&state, control))};
    if (parts.possible) {
        parts.values = COPY(Value, state.values, 2 * variables);
        parts.pieces = model_pieces(&whole->model, state.values);
        if (state.assigned < variables)
            form_components(whole, &state, style == DECOMPOSE_JOINED, &parts);
    }
    propagator_free(&state);
    return parts;
}

Decomposition decompose_puzzle(const Puzzle *puzzle, Transform fixed_by, Control *control) {
    LiteralList facts = {0};
    Component *whole = NEW(Component, 1);
    *whole = component_of_puzzle(puzzle, fixed_by, &facts);
    Decomposition parts = decompose(whole, &facts, DECOMPOSE_PROBED, control);
    parts.owned = whole;
    LIST_FREE(&facts);
    return parts;
}

Decomposition decomposition_join(const Decomposition *parts, Control *control) {
    const Component *whole = parts->whole;
    bool *open = NEW(bool, whole->model.variables.count);
    for (int32_t i = 0; i < parts->components.count; i++)
        for (int32_t j = 0; j < parts->components.at[i].model.variables.count; j++)
            open[parts->components.at[i].origin[j]] = true;
    LiteralList facts = {0};
    for (Literal literal = 0; literal < 2 * whole->model.variables.count; literal++)
        if (!open[literal_variable(literal)] && parts->values[literal] == VALUE_TRUE)
            LIST_PUSH(&facts, literal);
    const Decomposition joined = decompose(whole, &facts, DECOMPOSE_JOINED, control);
    LIST_FREE(&facts);
    free(open);
    return joined;
}

void decomposition_write(const Decomposition *joined, const Value *values, Grid *solution) {
    assert(joined->components.count <= 1);
    const Component *rest = joined->components.at;
    for (int32_t i = 0; rest != NULL && i < rest->model.variables.count; i++)
        set_literal(joined->values,
                    literal_of(rest->origin[i], values[literal_true(i)] == VALUE_TRUE));
    model_write_solution(&joined->whole->model, joined->values, solution);
}

void decomposition_free(Decomposition *parts) {
    for (int32_t i = 0; i < parts->components.count; i++)
        component_free(&parts->components.at[i]);
    LIST_FREE(&parts->components);
    free(parts->values);
    if (parts->owned != NULL)
        component_free(parts->owned);
    free(parts->owned);
    *parts = (Decomposition){0};
}
