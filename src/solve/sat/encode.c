#include "solve/sat/encode.h"

#include "solve/loops.h"
#include "solve/sat/cardinality.h"

/* A lower bound this high is worth a search for groups. */
enum { FEWEST_TO_GROUP = 5 };

int32_t encoder_undecided(const Encoder *encoder, Span literals, LiteralList *undecided) {
    int32_t holding = 0;
    for (int32_t i = 0; i < literals.count; i++) {
        const Value value = encoder->known != NULL ? encoder->known[literals.at[i]] : VALUE_UNKNOWN;
        holding += value == VALUE_TRUE;
        if (value == VALUE_UNKNOWN)
            LIST_PUSH(undecided, literals.at[i]);
    }
    return holding;
}

static void encode_between(const Encoder *encoder, Span literals, int32_t low, int32_t high) {
    LiteralList undecided = {0};
    const int32_t holding = encoder_undecided(encoder, literals, &undecided);
    require_between(encoder->formula, span_of(&undecided), low - holding, high - holding);
    LIST_FREE(&undecided);
}

/* The literals of the at-most-one constraint that has `literal` and the most others waiting. */
static Span widest_group(const Model *model, const Literal *literal, const bool *waiting) {
    Span widest = {literal, 1};
    int32_t most = 1;
    const Span constraints = model_occurrences(model, *literal);
    for (int32_t i = 0; i < constraints.count; i++) {
        const Constraint *constraint = &model->constraints.at[constraints.at[i]];
        const Span members = model_literals(model, constraint);
        int32_t count = 0;
        for (int32_t j = 0; constraint->high == 1 && j < members.count; j++)
            count += waiting[members.at[j]];
        if (count > most) {
            most = count;
            widest = members;
        }
    }
    return widest;
}

int32_t encode_vacancies(const Encoder *encoder, Span literals, LiteralList *vacancies) {
    LiteralList undecided = {0};
    LiteralList group = {0};
    int32_t room = encoder_undecided(encoder, literals, &undecided);
    bool *waiting = NEW(bool, 2 * encoder->model->variables.count);
    for (int32_t i = 0; i < undecided.count; i++)
        waiting[undecided.at[i]] = true;
    for (int32_t i = 0; i < undecided.count; i++) {
        if (!waiting[undecided.at[i]])
            continue;
        const Span members = widest_group(encoder->model, &undecided.at[i], waiting);
        group.count = 0;
        for (int32_t j = 0; j < members.count; j++) {
            if (waiting[members.at[j]])
                LIST_PUSH(&group, members.at[j]);
            waiting[members.at[j]] = false;
        }
        LIST_PUSH(vacancies, literal_not(formula_any(encoder->formula, span_of(&group))));
        room++;
    }
    free(waiting);
    LIST_FREE(&group);
    LIST_FREE(&undecided);
    return room;
}

static void encode_constraint(const Encoder *encoder, const Constraint *constraint) {
    const Span literals = model_literals(encoder->model, constraint);
    if (constraint->low < FEWEST_TO_GROUP || !encoder->uses_implied) {
        encode_between(encoder, literals, constraint->low, constraint->high);
        return;
    }
    LiteralList vacancies = {0};
    const int32_t room = encode_vacancies(encoder, literals, &vacancies);
    require_between(encoder->formula, span_of(&vacancies), room - constraint->high,
                    room - constraint->low);
    LIST_FREE(&vacancies);
}

void encode_constraints(const Encoder *encoder) {
    const Model *model = encoder->model;
    for (Literal literal = 0; literal < 2 * model->variables.count; literal++)
        if (encoder->known != NULL && encoder->known[literal] == VALUE_TRUE)
            FORMULA_ADD(encoder->formula, literal);
    for (int32_t i = 0; i < model->constraints.count && !encoder->formula->abandoned; i++)
        if (encoder->uses_implied || !model->constraints.at[i].rule->implied)
            encode_constraint(encoder, &model->constraints.at[i]);
}

/* If `when` holds, one binary number is less than another. Each is `digits` variables in a row,
 * the highest digit first. */
static void require_less(Formula *formula, Literal when, Literal less, Literal more,
                         int32_t digits) {
    Literal tied = when;
    for (int32_t digit = 0; digit < digits; digit++, less += 2, more += 2) {
        const Literal still_tied = digit + 1 < digits ? formula_fresh(formula) : LITERAL_NEVER;
        FORMULA_ADD(formula, literal_not(tied), literal_not(less), more);
        FORMULA_ADD(formula, literal_not(tied), literal_not(less), still_tied);
        FORMULA_ADD(formula, literal_not(tied), more, still_tied);
        tied = still_tied;
    }
}

/* The first of `count` new variables. */
static Literal fresh_run(Formula *formula, int32_t count) {
    const Literal first = literal_true(formula->variables);
    for (int32_t i = 0; i < count; i++)
        formula_fresh(formula);
    return first;
}

/* Every edge leads from a child to a parent of smaller depth, and no vertex has two parents. The
 * deepest vertex of a loop would have two. */
void encode_no_loops(const Encoder *encoder) {
    Formula *formula = encoder->formula;
    const Model *model = encoder->model;
    const int32_t digits = 32 - __builtin_clz((uint32_t)model->vertex_count);
    const Literal depths = fresh_run(formula, model->vertex_count * digits);
    const Literal upwards = fresh_run(formula, 4 * model->variables.count);
    for (Literal edge = 0; edge < 2 * model->variables.count; edge++)
        if (model_joins(model, edge))
            FORMULA_ADD(formula, literal_not(edge), upwards + 4 * edge, upwards + 4 * edge + 2);
    Incidence incidence = incidence_new(model);
    LiteralList parents = {0};
    for (int32_t child = 0; child < model->vertex_count && !formula->abandoned; child++) {
        parents.count = 0;
        for (int32_t i = incidence.first[child]; i < incidence.first[child + 1]; i++) {
            const Literal edge = incidence.literals[i];
            const int32_t parent = edge_other_end(model->edges[edge], child);
            const Literal upward = upwards + 4 * edge + (child < parent ? 0 : 2);
            LIST_PUSH(&parents, upward);
            require_less(formula, upward, depths + 2 * digits * parent, depths + 2 * digits * child,
                         digits);
        }
        require_between(formula, span_of(&parents), 0, 1);
    }
    LIST_FREE(&parents);
    incidence_free(&incidence);
}
