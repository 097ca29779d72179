#include "solve/sat/formula.h"

/* What CaDiCaL spends, with its watches and the copy that garbage collection makes. */
enum { BYTES_PER_VARIABLE = 320, BYTES_PER_CLAUSE = 112, BYTES_PER_LITERAL = 16 };
enum { RESERVATION_STEP = 1 << 19 };

Formula formula_new(int32_t variables, Encoding encoding, Control *control) {
    Formula formula = {.encoding = encoding,
                       .control = control,
                       .variables = variables,
                       .condition = LITERAL_ALWAYS};
    formula_weigh(&formula, (size_t)variables * BYTES_PER_VARIABLE);
    return formula;
}

void formula_free(Formula *formula) {
    if (formula->reserved > 0)
        control_release(formula->control, formula->reserved);
    formula->reserved = 0;
    LIST_FREE(&formula->pending);
}

/* Each step of the reservation is also a moment to look at the clock. */
void formula_weigh(Formula *formula, size_t bytes) {
    if (formula->visit != NULL)
        return;
    formula->weight += bytes;
    if (formula->weight <= formula->reserved || formula->abandoned)
        return;
    const size_t more = formula->weight - formula->reserved + RESERVATION_STEP;
    if (formula->pending.count < INT32_MAX / 4 && control_reserve(formula->control, more))
        formula->reserved += more;
    else
        control_give_up_for_memory(formula->control);
    formula->abandoned = control_stopped(formula->control);
}

Literal formula_fresh(Formula *formula) {
    formula_weigh(formula, BYTES_PER_VARIABLE);
    return literal_true(formula->variables++);
}

void formula_add(Formula *formula, Span literals) {
    if (formula->abandoned || formula->condition == LITERAL_NEVER)
        return;
    for (int32_t i = 0; i < literals.count; i++)
        if (literals.at[i] == LITERAL_ALWAYS)
            return;
    for (int32_t i = 0; i < literals.count; i++)
        if (literals.at[i] != LITERAL_NEVER)
            LIST_PUSH(&formula->pending, literals.at[i]);
    if (formula->condition != LITERAL_ALWAYS)
        LIST_PUSH(&formula->pending, literal_not(formula->condition));
    formula->clauses++;
    if (formula->visit != NULL) {
        formula->abandoned = !formula->visit(formula->context, span_of(&formula->pending));
        formula->pending.count = 0;
        return;
    }
    LIST_PUSH(&formula->pending, END_OF_CLAUSE);
    formula_weigh(formula, BYTES_PER_CLAUSE + (size_t)literals.count * BYTES_PER_LITERAL);
}

Literal formula_any(Formula *formula, Span literals) {
    if (literals.count <= 1)
        return literals.count == 0 ? LITERAL_NEVER : literals.at[0];
    const Literal any = formula_fresh(formula);
    LiteralList clause = {0};
    LIST_PUSH(&clause, literal_not(any));
    for (int32_t i = 0; i < literals.count; i++) {
        LIST_PUSH(&clause, literals.at[i]);
        FORMULA_ADD(formula, literal_not(literals.at[i]), any);
    }
    formula_add(formula, span_of(&clause));
    LIST_FREE(&clause);
    return any;
}
