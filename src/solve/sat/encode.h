/* A model's constraints as clauses. */
#pragma once

#include "solve/sat/formula.h"

typedef struct {
    Formula *formula;
    const Model *model;
    const Value *known; /* by literal: what is settled for good, and left out; or NULL */
    bool uses_implied;
} Encoder;

/* Every constraint, and what is known; but not the rule against loops. */
void encode_constraints(const Encoder *encoder);
/* The rule against loops, in full. A solver does better to cut loops as they appear. */
void encode_no_loops(const Encoder *encoder);

/* Splits the undecided literals into groups that the model's constraints allow one of at most, and
 * appends for each a literal "none of this group holds". Counting those is far stronger than
 * counting the literals, when nearly as many are wanted as fit. Returns how many can hold at most,
 * with those known to: just that many, less the vacant groups, do. */
int32_t encode_vacancies(const Encoder *encoder, Span literals, LiteralList *vacancies);
/* Appends the undecided literals, and returns how many of the others hold. */
int32_t encoder_undecided(const Encoder *encoder, Span literals, LiteralList *undecided);
