/* Counting in clauses, by the formula's Encoding. */
#pragma once

#include "solve/sat/formula.h"

/* A number in unary: item i stands for "more than i". Past its end, that never holds. */
typedef LiteralList Tally;

/* Which bounds a tally can enforce; each takes its own half of the clauses. */
typedef enum { BOUND_ABOVE = 1, BOUND_BELOW = 2, BOUND_BOTH = 3 } Bounds;

/* How many of the literals hold, counted no further than `cap`. The caller frees it. */
Tally tally_literals(Formula *formula, Span literals, int32_t cap, Bounds bounds);
Tally tally_sum(Formula *formula, Span a, Span b, int32_t cap, Bounds bounds);
/* The literal for "at least `count`", where `count` is within the cap. */
Literal tally_at_least(const Tally *tally, int32_t count);

/* Between `low` and `high` of the literals hold. */
void require_between(Formula *formula, Span literals, int32_t low, int32_t high);
