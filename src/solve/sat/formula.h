/* Clauses under construction. Variables are numbered as in a Model, with helpers after them. */
#pragma once

#include "solve/model.h"
#include "solve/solve.h"

/* Constants that may stand wherever a literal does; each is the other's negation. */
enum { LITERAL_NEVER = -1, LITERAL_ALWAYS = -2 };
enum { END_OF_CLAUSE = -1 };

/* Takes a clause, without its END_OF_CLAUSE. Returns false to abandon the formula. */
typedef bool (*ClauseVisitor)(void *context, Span clause);

typedef struct {
    Encoding encoding;
    Control *control;
    int32_t variables;
    int32_t clauses;
    LiteralList pending; /* clauses that no solver has taken yet, each up to its END_OF_CLAUSE */
    Literal condition;   /* new clauses bind only when this holds; LITERAL_ALWAYS at first */
    bool abandoned;      /* stopped, or out of memory: clauses are missing, so it means nothing */
    size_t weight;       /* the bytes that a solver needs for it, roughly */
    size_t reserved;
    ClauseVisitor visit; /* if set, it takes each clause at once, and the formula weighs nothing */
    void *context;
} Formula;

Formula formula_new(int32_t variables, Encoding encoding, Control *control);
void formula_free(Formula *formula);
/* Counts more bytes against the memory limit, and abandons the formula if they do not fit. */
void formula_weigh(Formula *formula, size_t bytes);

/* The true literal of a new variable. */
Literal formula_fresh(Formula *formula);
/* At least one of the literals holds. */
void formula_add(Formula *formula, Span literals);
#define FORMULA_ADD(formula, ...) \
    formula_add(formula, (Span){(const Literal[]){__VA_ARGS__}, LENGTH(((Literal[]){__VA_ARGS__}))})
/* A literal that holds exactly when one of these does. */
Literal formula_any(Formula *formula, Span literals);

/* Variables count from 1 there, and a minus sign negates. */
static inline int dimacs_literal(Literal literal) {
    const int variable = literal_variable(literal) + 1;
    return literal_is_negated(literal) ? -variable : variable;
}
