/* A lower bound on the cost, in integers, so that no proof rests on rounding.
 *
 * Give each constraint any multiplier y, and let its limit be `low` if y is positive and else
 * `high`. In a solution, y * (sum - limit) is never negative, so the cost is at least
 *
 *     cost - SUM y * (sum - limit)  =  SUM y * limit + SUM of the weights of the literals that
 * hold,
 *
 * where a literal's weight is its cost less the multipliers of its constraints. Taking the lighter
 * literal of each open variable gives a bound on every completion (weak duality). The tableau only
 * suggests the multipliers: bad ones give a weak bound, never a wrong one. */
#pragma once

#include "solve/linear/integer_program.h"
#include "solve/linear/tableau.h"
#include "solve/propagator.h"

/* Bounds and weights count in these parts of one. */
enum { COST_SCALE = 1 << 20 };

/* For the completions of `values`. Fills in `weights`, by literal. */
int64_t certify_bound(const IntegerProgram *program, const Tableau *tableau, const Value *values,
                      int64_t *weights);
/* The same bound for multipliers of 1, in whole costs, and without a tableau: on unmet constraints
 * that share no open literal, and have none but costly ones. It picks them greedily, from the first
 * constraint or from the last, and uses `weights` as scratch. */
int32_t disjoint_needs_bound(const IntegerProgram *program, const Propagator *state, bool backwards,
                             int64_t *weights);
