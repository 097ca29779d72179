/* A problem as the frontier DP sees it: a row of binary choices, and what each does to a state. */
#pragma once

#include "solve/state_table.h"

enum { MOST_STATE_WORDS = 16 };

/* What a choice comes to. */
typedef struct {
    uint32_t ways; /* 0 if it breaks a rule; more than 1 if it stands for several alike */
    int32_t pieces;
} Transition;

/* A state is all zeroes before the first step, and again after the last. */
typedef struct {
    int32_t steps;
    int32_t words;      /* of a state */
    uint32_t most_ways; /* of any Transition */
    Transition (*advance)(const void *rules, int32_t step, bool choice, Word *state);
    const void *rules;
} Automaton;
