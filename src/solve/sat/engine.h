/* CaDiCaL, asked one question after another about a formula that may grow in between. */
#pragma once

#include "solve/sat/encode.h"

typedef struct Sat Sat;

/* No clauses, and no variables but the first `variables`. */
Sat *sat_new(int32_t variables, Encoding encoding, Control *control);
/* A model's variables and its rule against loops, but none of its constraints yet. The model must
 * outlive the solver. */
Sat *sat_for_variables(const Model *model, Encoding encoding, Control *control);
/* With all the model's constraints. Givens and the position are the caller's to add or assume. */
Sat *sat_for_model(const Model *model, Encoding encoding, Control *control);
void sat_free(Sat *sat);

/* Where further clauses go. */
Formula *sat_formula(Sat *sat);
/* Adds a constraint that binds only while the literal returned is assumed. */
Literal sat_add_optional(Sat *sat, Span literals, int32_t low, int32_t high);
/* Solvers with different numbers search differently. Call it before the first run. */
void sat_vary(Sat *sat, int32_t number);
/* Each later run gives up, as OUTCOME_STOPPED, after so many conflicts; 0 for never. Unlike a time
 * limit, that falls at the same point every time. */
void sat_limit_conflicts(Sat *sat, int32_t conflicts);

/* The assumptions hold for this run only. */
Outcome sat_run(Sat *sat, Span assumptions);
/* After OUTCOME_SOLVED, and until the next: by literal, for the first variables only. */
const Value *sat_values(const Sat *sat);
/* Right after OUTCOME_UNSOLVABLE: did the refutation use this assumption? */
bool sat_blames(const Sat *sat, Literal assumption);
/* In all runs so far. */
int64_t sat_conflicts(const Sat *sat);
