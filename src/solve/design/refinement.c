#include "solve/design/refinement.h"

#include "solve/design/clues.h"
#include "solve/sat.h"
#include "solve/union_find.h"

#include <assert.h>

enum { MOST_NUMBERS = 10, TICKS_PER_VARIABLE = 12, TICKS_PER_CONFLICT = 300 };

struct Refiner {
    Control *control;
    Model model;    /* of the layout */
    Model numbered; /* the same, with a constraint for each open clue */
    IntList open;   /* those constraints */
    Sat *proposer;
    Sat *refuter;
    Literal *selectors; /* the refuter's, by open clue and number; 0 until needed */
    LiteralList assumed;
    Value *proposal; /* these two are solutions, by literal */
    Value *twin;
    bool *kept; /* by variable: it belongs in the next clause */
    int64_t ticks;
};

static int32_t variable_count(const Refiner *refiner) {
    return refiner->model.variables.count;
}

static bool differs(const Refiner *refiner, int32_t variable) {
    return refiner->proposal[literal_true(variable)] != refiner->twin[literal_true(variable)];
}

static Outcome run(Refiner *refiner, Sat *sat, Value *solution) {
    const int64_t conflicts = sat_conflicts(sat);
    const Outcome outcome = sat_run(sat, span_of(&refiner->assumed));
    refiner->ticks -= (int64_t)TICKS_PER_VARIABLE * (variable_count(refiner) + 1) +
                      TICKS_PER_CONFLICT * (sat_conflicts(sat) - conflicts);
    if (outcome == OUTCOME_SOLVED)
        memcpy(solution, sat_values(sat), 2 * sizeof(Value) * (size_t)variable_count(refiner));
    return outcome;
}

/* Adds the clause that some kept variable differs from the proposal, while `condition` holds. */
static void forbid_kept(Refiner *refiner, Sat *sat, Literal condition) {
    LiteralList clause = {0};
    LIST_PUSH(&clause, literal_not(condition));
    for (int32_t variable = 0; variable < variable_count(refiner); variable++)
        if (refiner->kept[variable])
            LIST_PUSH(&clause, literal_not(holding_literal(refiner->proposal, variable)));
    formula_add(sat_formula(sat), span_of(&clause));
    LIST_FREE(&clause);
}

static void assume_numbers(Refiner *refiner) {
    for (int32_t i = 0; i < refiner->open.count; i++) {
        const Constraint *clue = &refiner->numbered.constraints.at[refiner->open.at[i]];
        const int32_t number = count_holding(&refiner->numbered, clue, refiner->proposal);
        Literal *selector = &refiner->selectors[i * MOST_NUMBERS + number];
        if (*selector == 0)
            *selector = sat_add_optional(refiner->refuter, model_literals(&refiner->numbered, clue),
                                         number, number);
        LIST_PUSH(&refiner->assumed, *selector);
    }
}

/* The fewer variables a twin changes, the more its clause rules out. */
static void shrink_twin(Refiner *refiner) {
    LiteralList *assumed = &refiner->assumed;
    const int32_t base = assumed->count;
    for (int32_t tried = 0; tried < variable_count(refiner); tried++) {
        if (!differs(refiner, tried))
            continue;
        for (int32_t variable = 0; variable < variable_count(refiner); variable++)
            if (variable == tried || !differs(refiner, variable))
                LIST_PUSH(assumed, holding_literal(refiner->proposal, variable));
        run(refiner, refiner->refuter, refiner->twin);
        assumed->count = base;
    }
}

/* Where the change raises a constraint's count, its other false literals are kept; where it lowers
 * the count, enough of the true ones. Then the count stays in bounds in any solution changed so. */
static void keep_support(Refiner *refiner, const Constraint *constraint) {
    const int32_t rise = count_holding(&refiner->model, constraint, refiner->twin) -
                         count_holding(&refiner->model, constraint, refiner->proposal);
    const Span literals = model_literals(&refiner->model, constraint);
    int32_t missing = constraint->low;
    for (int32_t i = 0; i < literals.count; i++)
        missing -= differs(refiner, literal_variable(literals.at[i])) &&
                   refiner->twin[literals.at[i]] == VALUE_TRUE;
    for (int32_t i = 0; i < literals.count; i++) {
        const int32_t variable = literal_variable(literals.at[i]);
        const bool holds = refiner->twin[literals.at[i]] == VALUE_TRUE;
        if (!differs(refiner, variable) &&
            (holds ? rise < 0 && missing-- > 0 : rise > 0 && constraint->high < constraint->size))
            refiner->kept[variable] = true;
    }
}

/* A new loop would use an edge that the change adds. Without that edge its two ends lie in
 * different trees of the twin. Keeping every cell that touches one of those keeps it apart. */
static void keep_tree_apart(Refiner *refiner, int32_t changed) {
    const Model *model = &refiner->model;
    UnionFind forest = union_find_new(model->vertex_count);
    for (int32_t variable = 0; variable < variable_count(refiner); variable++) {
        const Edge edge = model->edges[holding_literal(refiner->twin, variable)];
        if (variable != changed)
            union_find_join(&forest, edge.from, edge.to);
    }
    const Edge added = model->edges[holding_literal(refiner->twin, changed)];
    const int32_t from = union_find_root(&forest, added.from);
    const int32_t to = union_find_root(&forest, added.to);
    assert(from != to);
    const int32_t root = forest.size[from] < forest.size[to] ? from : to;
    for (Literal literal = 0; literal < 2 * variable_count(refiner); literal++)
        if (union_find_root(&forest, model->edges[literal].from) == root ||
            union_find_root(&forest, model->edges[literal].to) == root)
            refiner->kept[literal_variable(literal)] = true;
    union_find_free(&forest);
}

/* Any solution that agrees with the proposal on the kept variables can be changed as the twin was.
 * That breaks no rule, and alters no open clue's count, since it did not in the twin. */
static void rule_out_change(Refiner *refiner) {
    const Model *model = &refiner->model;
    for (int32_t variable = 0; variable < variable_count(refiner); variable++)
        refiner->kept[variable] = differs(refiner, variable);
    for (int32_t i = 0; i < model->constraints.count; i++)
        if (!model->constraints.at[i].rule->implied)
            keep_support(refiner, &model->constraints.at[i]);
    for (int32_t variable = 0; model->edges != NULL && variable < variable_count(refiner);
         variable++)
        if (differs(refiner, variable))
            keep_tree_apart(refiner, variable);
    forbid_kept(refiner, refiner->proposer, LITERAL_ALWAYS);
}

static Outcome refute_proposal(Refiner *refiner) {
    const Literal other = formula_fresh(sat_formula(refiner->refuter));
    memset(refiner->kept, true, (size_t)variable_count(refiner));
    forbid_kept(refiner, refiner->refuter, other);
    LIST_PUSH(&refiner->assumed, other);
    assume_numbers(refiner);
    const Outcome outcome = run(refiner, refiner->refuter, refiner->twin);
    if (outcome == OUTCOME_SOLVED) {
        shrink_twin(refiner);
        rule_out_change(refiner);
    }
    FORMULA_ADD(sat_formula(refiner->refuter), literal_not(other));
    refiner->assumed.count = 0;
    return outcome;
}

Outcome refiner_next(Refiner *refiner, int64_t *ticks, Grid *position) {
    Outcome outcome = OUTCOME_STOPPED;
    for (refiner->ticks = *ticks; refiner->ticks > 0 && !control_stopped(refiner->control);) {
        outcome = run(refiner, refiner->proposer, refiner->proposal);
        if (outcome != OUTCOME_SOLVED)
            break;
        if (refute_proposal(refiner) == OUTCOME_UNSOLVABLE) {
            forbid_kept(refiner, refiner->proposer, LITERAL_ALWAYS);
            model_write_solution(&refiner->model, refiner->proposal, position);
            break;
        }
        outcome = OUTCOME_STOPPED;
    }
    *ticks = refiner->ticks;
    return outcome;
}

static Sat *solver_with_givens(const Refiner *refiner, const Puzzle *layout) {
    Sat *sat = sat_for_model(&refiner->model, (Encoding){0}, refiner->control);
    LiteralList givens = {0};
    model_read_position(&refiner->model, &layout->position, &givens);
    for (int32_t i = 0; i < givens.count; i++)
        FORMULA_ADD(sat_formula(sat), givens.at[i]);
    LIST_FREE(&givens);
    return sat;
}

Refiner *refiner_new(const Puzzle *layout, int32_t seed, Control *control) {
    assert(!goal_optimises(layout->goal));
    Refiner *refiner = NEW(Refiner, 1);
    Puzzle numbered = with_open_clues_zero(layout);
    *refiner =
        (Refiner){.control = control, .model = model_new(layout), .numbered = model_new(&numbered)};
    puzzle_free(&numbered);
    list_clue_constraints(layout, AS_OPEN_CLUE, &refiner->numbered, &refiner->open);
    refiner->proposer = solver_with_givens(refiner, layout);
    refiner->refuter = solver_with_givens(refiner, layout);
    sat_vary(refiner->proposer, seed);
    refiner->selectors = NEW(Literal, refiner->open.count * MOST_NUMBERS);
    refiner->proposal = NEW(Value, 2 * variable_count(refiner));
    refiner->twin = NEW(Value, 2 * variable_count(refiner));
    refiner->kept = NEW(bool, variable_count(refiner));
    return refiner;
}

void refiner_free(Refiner *refiner) {
    sat_free(refiner->proposer);
    sat_free(refiner->refuter);
    model_free(&refiner->model);
    model_free(&refiner->numbered);
    LIST_FREE(&refiner->open);
    LIST_FREE(&refiner->assumed);
    free(refiner->selectors);
    free(refiner->proposal);
    free(refiner->twin);
    free(refiner->kept);
    free(refiner);
}
