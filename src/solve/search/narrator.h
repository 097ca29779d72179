/* Turns what the search does into Events. Every function does nothing for a NULL narrator, so a
 * search that nobody watches words no sentence. */
#pragma once

#include "solve/hint/pattern.h"
#include "solve/search/branching.h"
#include "solve/search/run.h"

typedef struct Narrator Narrator;

/* NULL if the run has no observer. */
Narrator *narrator_new(SearchRun *run, const View *view, const Brancher *brancher);
void narrator_free(Narrator *narrator);

/* Before the literal is chosen. */
void narrate_decision(Narrator *narrator, Branch branch);
/* After the propagator has run: what it concluded, and the conflict if it failed. */
void narrate_consequences(Narrator *narrator);
/* At a node that is still open: the bound, if it has become tighter. */
void narrate_bound(Narrator *narrator);
/* A branch is cut without a conflict; the run's sentence and `because` say why. */
void narrate_cut(Narrator *narrator);
/* After the propagator has undone the decision, and before it assigns anything new. */
void narrate_backtrack(Narrator *narrator, Literal refuted);
/* After mirror images were denied, if any were. */
void narrate_symmetry(Narrator *narrator);
