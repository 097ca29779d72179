/* The search's own sentences. Those about a single constraint belong to its Rule. */
#pragma once

#include "solve/search/branching.h"
#include "solve/search/run.h"
#include "solve/wording.h"

/* For the constraint "beat the best so far". */
extern const Rule BOUND_RULE;

/* A subject's constraint is NULL where there is none to speak of. */
void say_decision(const Subject *subject, const Propagator *state, const Brancher *brancher,
                  Branch branch, Text *out);
void say_label(const Subject *subject, Literal literal, Text *out);
void say_attacks(const Subject *subject, Literal attacker, Text *out);
void say_forced(const Subject *subject, Finding finding, Literal forced, Text *out);
void say_loop_avoided(const Subject *subject, Literal forced, Text *out);
void say_conflict(const Subject *subject, const Propagator *state, Text *out);
void say_backtrack(const Subject *subject, Literal refuted, const SearchRun *run, Text *out);
