#include "solve/general/component.h"

#include "solve/sat/lean.h"
#include "solve/solver.h"

static const Rule PIECES = {.name = "pieces", .implied = true};
static const Rule TIE = {.name = "tie"};

Region region_of_puzzle(const Puzzle *puzzle, LiteralList *facts) {
    const Solver *solver = puzzle->kind->solver;
    Puzzle restated = *puzzle;
    restated.goal = (Goal){.kind = GOAL_ANY};
    const Region region = {.model = lean_model_new(&restated),
                           .wires = solver->lay_wires != NULL ? solver->lay_wires(puzzle) : NULL};
    model_read_position(&region.model, &puzzle->position, facts);
    return region;
}

void region_free(Region *region) {
    model_free(&region->model);
    free(region->wires);
    free(region->origin);
    *region = (Region){0};
}

void region_bound_pieces(Region *region, int32_t fewest, int32_t most) {
    Model *model = &region->model;
    const int32_t last = model->constraints.count - 1;
    if (last >= 0 && model->constraints.at[last].rule == &PIECES) {
        model->constraints.at[last].low = fewest;
        model->constraints.at[last].high = most;
        return;
    }
    const Constraint bound = {.rule = &PIECES, .low = fewest, .high = most, .site = NO_SITE};
    model_add_constraint(model, bound, &model->objective);
    model_index(model);
}

void region_tie(Region *region, Literal a, Literal b) {
    Literal pair[] = {a, literal_not(b)};
    const Constraint tie = {.rule = &TIE, .low = 1, .high = 1, .site = NO_SITE};
    model_add_constraint(&region->model, tie, &(LiteralList){.at = pair, .count = LENGTH(pair)});
}

int32_t region_pieces(const Region *region, const Value *values) {
    int32_t pieces = 0;
    for (int32_t i = 0; i < region->model.objective.count; i++)
        pieces += values[region->model.objective.at[i]] == VALUE_TRUE;
    return pieces;
}

Value *region_share(const Region *region, const Value *outer) {
    Value *values = NEW(Value, 2 * region->model.variables.count);
    for (int32_t variable = 0; variable < region->model.variables.count; variable++) {
        const bool value = outer[literal_true(region->origin[variable])] == VALUE_TRUE;
        set_literal(values, literal_of(variable, value));
    }
    return values;
}

void region_pack(const Region *region, const Value *values, mpz_t example) {
    mpz_set_ui(example, 0);
    mpz_setbit(example, (mp_bitcnt_t)region->model.variables.count);
    for (int32_t variable = 0; variable < region->model.variables.count; variable++)
        if (values[literal_true(variable)] == VALUE_TRUE)
            mpz_setbit(example, (mp_bitcnt_t)variable);
}

void census_add_example(Census *census, const Region *region, const Value *values) {
    mpz_t example;
    mpz_init(example);
    region_pack(region, values, example);
    census_add_big(census, region_pieces(region, values), example);
    mpz_clear(example);
}

void region_unpack(const Region *region, const mpz_t example, Value *outer) {
    for (int32_t variable = 0; variable < region->model.variables.count; variable++) {
        const bool value = mpz_tstbit(example, (mp_bitcnt_t)variable);
        set_literal(outer, literal_of(region->origin[variable], value));
    }
}
