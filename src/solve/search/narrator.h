/* Turns what the search does into Events. Every function does nothing for a NULL narrator, so a
 * search that nobody watches words no sentence. */
#pragma once

#include "solve/search.h"
#include "solve/search/branching.h"

typedef struct Narrator Narrator;

/* Reads the figures of each event from `answer`. NULL if the observer is. */
Narrator *narrator_new(const Puzzle *puzzle, const Propagator *state, const Answer *answer,
                       const Observer *observer);
void narrator_free(Narrator *narrator);

/* Before the literal is chosen. */
void narrate_decision(Narrator *narrator, Branch branch);
/* After the propagator has run: what it concluded, and the conflict if it failed. */
void narrate_consequences(Narrator *narrator);
/* A branch that is cut without a conflict. */
void narrate_bound(Narrator *narrator, const char *why);
/* After the propagator has undone the decision, and before it assigns anything new. */
void narrate_backtrack(Narrator *narrator, Literal refuted);
/* Before the mirror images of a refuted literal are denied. */
void narrate_symmetry(Narrator *narrator, const LiteralList *images);
/* After the answer has kept it. */
void narrate_solution(Narrator *narrator);
void narrate_end(Narrator *narrator);
