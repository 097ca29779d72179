#include "solve/component.h"

#include "solve/solver.h"

static const Rule PIECES = {.name = "pieces", .implied = true};
static const Rule TIE = {.name = "tie"};

/* Makes each variable agree with the one that the transform maps it to. */
static void tie_to_image(Model *model, const Puzzle *puzzle, Transform transform,
                         LiteralList *facts) {
    const Grid *cells = &puzzle->position;
    const Constraint tie = {.rule = &TIE, .low = 1, .high = 1, .site = NO_SITE};
    for (int32_t variable = 0; variable < model->first_variable[grid_area(cells)]; variable++) {
        const Literal image = model_image(model, puzzle, transform, variable);
        Literal pair[] = {literal_true(variable), literal_not(image)};
        if (image == literal_false(variable)) {
            LIST_PUSH(facts, image);
            LIST_PUSH(facts, literal_not(image));
        } else if (image != literal_true(variable)) {
            model_add_constraint(model, tie, &(LiteralList){.at = pair, .count = LENGTH(pair)});
        }
    }
    model_index(model);
}

Component component_of_puzzle(const Puzzle *puzzle, Transform fixed_by, LiteralList *facts) {
    const Solver *solver = puzzle->kind->solver;
    Puzzle restated = *puzzle;
    restated.goal = (Goal){.kind = GOAL_ANY};
    Component whole = {.model = lean_model_new(&restated),
                       .wires = solver->lay_wires != NULL ? solver->lay_wires(puzzle) : NULL};
    model_read_position(&whole.model, &puzzle->position, facts);
    if (fixed_by != TRANSFORM_NONE) {
        tie_to_image(&whole.model, puzzle, fixed_by, facts);
        whole.folds = fixed_by == TRANSFORM_TURN_LEFT || fixed_by == TRANSFORM_TURN_RIGHT ? 2 : 1;
    }
    return whole;
}

void component_free(Component *component) {
    model_free(&component->model);
    free(component->wires);
    free(component->origin);
    *component = (Component){0};
}

void component_bound_pieces(Component *component, int32_t fewest, int32_t most) {
    Model *model = &component->model;
    const int32_t last = model->constraints.count - 1;
    if (last >= 0 && model->constraints.at[last].rule == &PIECES) {
        model->constraints.at[last].low = fewest;
        model->constraints.at[last].high = most;
    } else {
        model_bound_pieces(model, &PIECES, fewest, most);
    }
}

Value *component_share(const Component *component, const Value *outer) {
    Value *values = NEW(Value, 2 * component->model.variables.count);
    for (int32_t variable = 0; variable < component->model.variables.count; variable++) {
        const bool value = outer[literal_true(component->origin[variable])] == VALUE_TRUE;
        set_literal(values, literal_of(variable, value));
    }
    return values;
}

void component_pack(const Component *component, const Value *values, mpz_t witness) {
    mpz_set_ui(witness, 0);
    mpz_setbit(witness, (mp_bitcnt_t)component->model.variables.count);
    for (int32_t variable = 0; variable < component->model.variables.count; variable++)
        if (values[literal_true(variable)] == VALUE_TRUE)
            mpz_setbit(witness, (mp_bitcnt_t)variable);
}

void histogram_add_witness(Histogram *histogram, const Component *component, const Value *values) {
    mpz_t witness;
    mpz_init(witness);
    component_pack(component, values, witness);
    histogram_add_big(histogram, model_pieces(&component->model, values), witness);
    mpz_clear(witness);
}

void component_unpack(const Component *component, const mpz_t witness, Value *outer) {
    for (int32_t variable = 0; variable < component->model.variables.count; variable++) {
        const bool value = mpz_tstbit(witness, (mp_bitcnt_t)variable);
        set_literal(outer, literal_of(component->origin[variable], value));
    }
}
