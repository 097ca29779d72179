/* The stages of making a puzzle. A draft has an exact goal, or none, and a clear position. */
#pragma once

#include "core/random.h"
#include "solve/hint.h"
#include "solve/hint/reasoner.h"

/* A draft whose givens are a whole solution of the pattern: the same on every machine. Under the
 * goal `most` or `any`, no piece can be added to it. OUTCOME_STOPPED also if none was found. */
Outcome draft_solution(const Puzzle *pattern, Random *random, Control *control, Puzzle *draft);

/* Each goes through the givens at these cells, and takes away all that it can while one solution
 * is left: those that reasoning of some skill can do without, or that a search shows to be spare.
 */
void minimise_by_reasoning(Puzzle *draft, Span cells, Skill skill, Control *control);
void minimise_by_search(Puzzle *draft, Span cells, Control *control);
/* Is it shown that the givens leave no room for one more of what the goal counts? */
bool draft_is_full(const Puzzle *draft, Control *control);
