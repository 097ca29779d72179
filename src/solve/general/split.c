/* Draws the consequences of some facts, and sorts what is left into independent regions. */
#include "solve/general/component.h"

#include "core/numbers.h"
#include "solve/general/probing.h"

enum { NO_REGION = -1 };

typedef struct {
    const Region *whole;
    const Propagator *state;
    Split *split;
    int32_t *wires;     /* by port of an open variable, passing through the settled cells */
    int32_t *region_of; /* by variable; NO_REGION if it is settled */
    int32_t *renumbered;
    LiteralList open; /* of the constraint in hand */
} Splitter;

static bool is_open(const Splitter *splitter, int32_t variable) {
    return splitter->state->values[literal_true(variable)] == VALUE_UNKNOWN;
}

static void follow_wires(Splitter *splitter) {
    const int32_t *wires = splitter->whole->wires;
    const int32_t ports = PORTS * splitter->whole->model.variables.count;
    splitter->wires = NEW(int32_t, ports);
    for (int32_t port = 0; port < ports; port++) {
        int32_t end = is_open(splitter, port / PORTS) ? wires[port] : NO_PORT;
        while (end != NO_PORT && !is_open(splitter, end / PORTS)) {
            const bool falling = splitter->state->values[literal_true(end / PORTS)] == VALUE_TRUE;
            end = wires[port_across(end, falling)];
        }
        splitter->wires[port] = end;
    }
}

/* Gathers a constraint's open literals, unless it holds whatever they are. */
static bool gather_open(Splitter *splitter, int32_t index) {
    const Model *model = &splitter->whole->model;
    const Constraint *constraint = &model->constraints.at[index];
    if (splitter->state->holding[index] >= constraint->low &&
        splitter->state->possible[index] <= constraint->high)
        return false;
    const Span literals = model_literals(model, constraint);
    splitter->open.count = 0;
    for (int32_t i = 0; i < literals.count; i++)
        if (is_open(splitter, literal_variable(literals.at[i])))
            LIST_PUSH(&splitter->open, literals.at[i]);
    return true;
}

static Forest link_variables(Splitter *splitter) {
    const Model *model = &splitter->whole->model;
    Forest links = forest_new(model->variables.count);
    for (int32_t index = 0; index < model->constraints.count; index++) {
        if (model->constraints.at[index].rule->implied || !gather_open(splitter, index))
            continue;
        for (int32_t i = 1; i < splitter->open.count; i++)
            forest_join(&links, literal_variable(splitter->open.at[0]),
                        literal_variable(splitter->open.at[i]));
    }
    for (int32_t port = 0; splitter->wires != NULL && port < PORTS * model->variables.count; port++)
        if (splitter->wires[port] > port)
            forest_join(&links, port / PORTS, splitter->wires[port] / PORTS);
    return links;
}

static void deal_variables(Splitter *splitter, bool joined) {
    const Model *model = &splitter->whole->model;
    Split *split = splitter->split;
    Forest links = link_variables(splitter);
    int32_t *region_from_one = NEW(int32_t, model->variables.count); /* by root */
    for (int32_t variable = 0; variable < model->variables.count; variable++) {
        splitter->region_of[variable] = NO_REGION;
        if (!is_open(splitter, variable))
            continue;
        int32_t *number = &region_from_one[joined ? 0 : forest_root(&links, variable)];
        if (*number == 0 || split->regions.at == NULL) {
            LIST_PUSH(&split->regions, (Region){0});
            *number = split->regions.count;
        }
        Model *part = &split->regions.at[*number - 1].model;
        splitter->region_of[variable] = *number - 1;
        splitter->renumbered[variable] = part->variables.count;
        LIST_PUSH(&part->variables, model->variables.at[variable]);
    }
    free(region_from_one);
    forest_free(&links);
}

static Region *region_holding(const Splitter *splitter, Literal literal) {
    return &splitter->split->regions.at[splitter->region_of[literal_variable(literal)]];
}

static Literal renumber(const Splitter *splitter, Literal literal) {
    return literal_of(splitter->renumbered[literal_variable(literal)],
                      !literal_is_negated(literal));
}

/* An implied constraint that spans regions is dropped. */
static void deal_constraint(Splitter *splitter, int32_t index) {
    LiteralList *open = &splitter->open;
    Region *region = region_holding(splitter, open->at[0]);
    for (int32_t i = 0; i < open->count; i++) {
        if (region_holding(splitter, open->at[i]) != region)
            return;
        open->at[i] = renumber(splitter, open->at[i]);
    }
    Constraint rest = splitter->whole->model.constraints.at[index];
    rest.low = larger(0, rest.low - splitter->state->holding[index]);
    rest.high = smaller(open->count, rest.high - splitter->state->holding[index]);
    model_add_constraint(&region->model, rest, open);
}

static void deal_objective(const Splitter *splitter) {
    const LiteralList *objective = &splitter->whole->model.objective;
    for (int32_t i = 0; i < objective->count; i++) {
        if (!is_open(splitter, literal_variable(objective->at[i])))
            continue;
        Model *model = &region_holding(splitter, objective->at[i])->model;
        LIST_PUSH(&model->objective, renumber(splitter, objective->at[i]));
    }
}

static void trace_origins(const Splitter *splitter) {
    for (int32_t variable = 0; variable < splitter->whole->model.variables.count; variable++) {
        if (!is_open(splitter, variable))
            continue;
        Region *region = region_holding(splitter, literal_true(variable));
        if (region->origin == NULL)
            region->origin = NEW(int32_t, region->model.variables.count);
        region->origin[splitter->renumbered[variable]] = variable;
    }
}

static void copy_wires(const Splitter *splitter, Region *region) {
    const int32_t ports = PORTS * region->model.variables.count;
    region->wires = NEW(int32_t, ports);
    for (int32_t port = 0; port < ports; port++) {
        const int32_t end = splitter->wires[PORTS * region->origin[port / PORTS] + port % PORTS];
        region->wires[port] =
            end == NO_PORT ? NO_PORT : PORTS * splitter->renumbered[end / PORTS] + end % PORTS;
    }
}

/* Each tree of settled edges shrinks to one vertex. `numbers` counts from 1 across all regions. */
static void copy_edges(const Splitter *splitter, Region *region, int32_t *numbers, int32_t *used) {
    const int32_t before = *used;
    const int32_t literals = 2 * region->model.variables.count;
    region->model.edges = NEW(Edge, literals);
    for (Literal literal = 0; literal < literals; literal++) {
        const int32_t origin = region->origin[literal_variable(literal)];
        const Edge edge =
            splitter->whole->model.edges[literal_of(origin, !literal_is_negated(literal))];
        int32_t ends[] = {edge.from, edge.to};
        for (int32_t i = 0; i < LENGTH(ends); i++) {
            int32_t *number = &numbers[forest_root(&splitter->state->forest, ends[i])];
            if (*number <= before)
                *number = ++*used;
            ends[i] = *number - before - 1;
        }
        region->model.edges[literal] = (Edge){ends[0], ends[1]};
    }
    region->model.vertex_count = *used - before;
}

static void finish_regions(const Splitter *splitter) {
    const Model *model = &splitter->whole->model;
    int32_t *vertex_numbers = NEW(int32_t, model->vertex_count);
    int32_t vertices = 0;
    for (int32_t i = 0; i < splitter->split->regions.count; i++) {
        Region *region = &splitter->split->regions.at[i];
        region->folds = splitter->whole->folds;
        region->model.width = model->width;
        region->model.height = model->height;
        if (splitter->wires != NULL)
            copy_wires(splitter, region);
        if (model->edges != NULL)
            copy_edges(splitter, region, vertex_numbers, &vertices);
        model_index(&region->model);
    }
    free(vertex_numbers);
}

static void form_regions(const Region *whole, const Propagator *state, bool joined, Split *split) {
    const Model *model = &whole->model;
    Splitter splitter = {.whole = whole,
                         .state = state,
                         .split = split,
                         .region_of = NEW(int32_t, model->variables.count),
                         .renumbered = NEW(int32_t, model->variables.count)};
    if (whole->wires != NULL)
        follow_wires(&splitter);
    /* Without wires, nothing says which variables could share a loop. */
    deal_variables(&splitter, joined || (model->edges != NULL && whole->wires == NULL));
    for (int32_t index = 0; index < model->constraints.count; index++)
        if (gather_open(&splitter, index))
            deal_constraint(&splitter, index);
    deal_objective(&splitter);
    trace_origins(&splitter);
    finish_regions(&splitter);
    free(splitter.wires);
    free(splitter.region_of);
    free(splitter.renumbered);
    LIST_FREE(&splitter.open);
}

Split split_region(const Region *region, const LiteralList *facts, SplitStyle style,
                   Control *control) {
    const int32_t variables = region->model.variables.count;
    Propagator state = propagator_new(&region->model, true);
    Split split = {.possible = propagate_facts(&state, facts) &&
                               (style != SPLIT_PROBED || probe_all(&state, control))};
    if (split.possible) {
        split.values = COPY(Value, state.values, 2 * variables);
        split.pieces = region_pieces(region, state.values);
        if (state.assigned < variables)
            form_regions(region, &state, style == SPLIT_JOINED, &split);
    }
    propagator_free(&state);
    return split;
}

Split split_join(const Region *whole, const Split *split, Control *control) {
    bool *open = NEW(bool, whole->model.variables.count);
    for (int32_t i = 0; i < split->regions.count; i++)
        for (int32_t j = 0; j < split->regions.at[i].model.variables.count; j++)
            open[split->regions.at[i].origin[j]] = true;
    LiteralList facts = {0};
    for (Literal literal = 0; literal < 2 * whole->model.variables.count; literal++)
        if (!open[literal_variable(literal)] && split->values[literal] == VALUE_TRUE)
            LIST_PUSH(&facts, literal);
    const Split joined = split_region(whole, &facts, SPLIT_JOINED, control);
    LIST_FREE(&facts);
    free(open);
    return joined;
}

void split_free(Split *split) {
    for (int32_t i = 0; i < split->regions.count; i++)
        region_free(&split->regions.at[i]);
    LIST_FREE(&split->regions);
    free(split->values);
    *split = (Split){0};
}
