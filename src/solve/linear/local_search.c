#include "solve/linear/local_search.h"

#include "core/random.h"
#include "core/sparse_set.h"

#include <assert.h>

enum { VISITS_PER_TICK = 24 };
/* A flip is not undone for up to so many more, at random. With a fixed tenure the search cycles,
 * and finds the fewest knights a tenth as often. */
enum { LONGEST_TENURE = 4 };

struct WeightedSearch {
    const IntegerProgram *program;
    Value *values;    /* by literal */
    int32_t *holding; /* by constraint */
    int64_t *weights; /* by constraint */
    int64_t *damage;  /* by variable: the weight that flipping it would break, less what it mends */
    int64_t *flipped; /* by variable: when */
    int64_t flips;
    int64_t visits;
    SparseSet broken;
    SparseSet paid; /* the costly literals that hold */
    Random random;
};

/* How much further from its limits a constraint would be with one more literal, or one fewer. */
static int32_t harm_of_more(const Constraint *constraint, int32_t holding) {
    return (holding >= constraint->high) - (holding < constraint->low);
}

static int32_t harm_of_fewer(const Constraint *constraint, int32_t holding) {
    return -harm_of_more(constraint, holding - 1);
}

static bool is_broken(const Constraint *constraint, int32_t holding) {
    return holding < constraint->low || holding > constraint->high;
}

static void add_damage(WeightedSearch *search, const Constraint *constraint, int64_t if_false,
                       int64_t if_true) {
    const Literal *literals = search->program->model.literals.at + constraint->first;
    for (int32_t i = 0; i < constraint->size; i++)
        search->damage[literal_variable(literals[i])] +=
            search->values[literals[i]] == VALUE_TRUE ? if_true : if_false;
    search->visits += constraint->size;
}

static void add_weight(WeightedSearch *search, int32_t index) {
    const Constraint *constraint = &search->program->model.constraints.at[index];
    search->weights[index]++;
    add_damage(search, constraint, harm_of_more(constraint, search->holding[index]),
               harm_of_fewer(constraint, search->holding[index]));
}

static void recount(WeightedSearch *search, Literal literal, int32_t change) {
    const Model *model = &search->program->model;
    const Span indices = model_stored_occurrences(model, literal);
    for (int32_t i = 0; i < indices.count; i++) {
        const int32_t index = indices.at[i];
        const Constraint *constraint = &model->constraints.at[index];
        const int32_t before = search->holding[index];
        const int32_t after = search->holding[index] += change;
        const int32_t more = harm_of_more(constraint, after) - harm_of_more(constraint, before);
        const int32_t fewer = harm_of_fewer(constraint, after) - harm_of_fewer(constraint, before);
        if (more != 0 || fewer != 0)
            add_damage(search, constraint, more * search->weights[index],
                       fewer * search->weights[index]);
        if (is_broken(constraint, before) != is_broken(constraint, after))
            sparse_change(&search->broken, index, is_broken(constraint, after));
    }
    if (search->program->costly[literal])
        sparse_change(&search->paid, literal, change > 0);
    search->visits += 4 * (int64_t)indices.count;
}

/* Makes a true literal false. */
static void flip(WeightedSearch *search, Literal literal) {
    const int32_t variable = literal_variable(literal);
    const int64_t damage = search->damage[variable];
    set_literal(search->values, literal_not(literal));
    recount(search, literal, -1);
    recount(search, literal_not(literal), 1);
    search->damage[variable] = -damage;
    search->flipped[variable] = ++search->flips;
}

/* Of the literals that have `value`, flips the one that does least damage, and of those the one
 * left alone the longest. A recent flip is undone only if there is no other way. */
static void flip_best(WeightedSearch *search, Span literals, Value value) {
    Literal best = NO_LITERAL;
    int64_t least = INT64_MAX;
    const int64_t recent = search->flips - random_below(&search->random, LONGEST_TENURE + 1);
    for (int32_t i = 0; i < literals.count; i++) {
        const int32_t variable = literal_variable(literals.at[i]);
        const int64_t damage =
            search->flipped[variable] >= recent ? INT64_MAX - 1 : search->damage[variable];
        if (damage <= least && search->values[literals.at[i]] == value &&
            (damage < least ||
             search->flipped[variable] < search->flipped[literal_variable(best)])) {
            best = literals.at[i];
            least = damage;
        }
    }
    assert(best != NO_LITERAL);
    search->visits += literals.count;
    flip(search, best ^ (value == VALUE_FALSE));
}

WeightedSearch *weighted_search_new(const IntegerProgram *program) {
    const Model *model = &program->model;
    const int32_t variables = model->variables.count;
    if (model->edges != NULL || variable_is_helper(model->variables.at[variables - 1]))
        return NULL;
    WeightedSearch *search = NEW(WeightedSearch, 1);
    *search = (WeightedSearch){.program = program,
                               .values = NEW(Value, 2 * variables),
                               .holding = NEW(int32_t, model->constraints.count),
                               .weights = NEW(int64_t, model->constraints.count),
                               .damage = NEW(int64_t, variables),
                               .flipped = NEW(int64_t, variables),
                               .broken = sparse_new(model->constraints.count),
                               .paid = sparse_new(2 * variables),
                               .random = random_seeded(0, 0)};
    for (int32_t index = 0; index < model->constraints.count; index++)
        if (is_broken(&model->constraints.at[index], 0))
            sparse_change(&search->broken, index, true);
    for (int32_t variable = 0; variable < variables; variable++) {
        set_literal(search->values, literal_false(variable));
        recount(search, literal_false(variable), 1);
    }
    for (int32_t index = 0; index < model->constraints.count; index++)
        add_weight(search, index);
    return search;
}

void weighted_search_free(WeightedSearch *search) {
    free(search->values);
    free(search->holding);
    free(search->weights);
    free(search->damage);
    free(search->flipped);
    sparse_free(&search->broken);
    sparse_free(&search->paid);
    free(search);
}

Value *weighted_search_run(WeightedSearch *search, int32_t target, Budget budget) {
    const Model *model = &search->program->model;
    const IntList *broken = &search->broken.members;
    const IntList *paid = &search->paid.members;
    Value *best = NULL;
    while (target >= 0 && budget_spend(&budget, 1 + search->visits / VISITS_PER_TICK)) {
        search->visits = 0;
        if (paid->count > target) {
            flip_best(search, span_of(paid), VALUE_TRUE);
        } else if (broken->count == 0) {
            free(best);
            best = COPY(Value, search->values, 2 * model->variables.count);
            target = paid->count - 1;
        } else {
            const int32_t index = broken->at[random_below(&search->random, broken->count)];
            const Constraint *constraint = &model->constraints.at[index];
            flip_best(search, model_literals(model, constraint),
                      search->holding[index] < constraint->low ? VALUE_FALSE : VALUE_TRUE);
            for (int32_t i = 0; i < broken->count; i++)
                add_weight(search, broken->at[i]);
        }
    }
    return best;
}
