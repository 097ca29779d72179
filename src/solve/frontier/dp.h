/* Counts without visiting solutions. A sweep makes one choice after another and remembers, of the
 * choices behind it, only the little that those ahead depend on: a state. Partial solutions with
 * the same state have the same futures, so they are merged and go on as one. */
#pragma once

#include "solve/frontier/histogram.h"
#include "solve/state_table.h"

enum { MOST_STATE_WORDS = 16 };

/* What a choice comes to. */
typedef struct {
    uint32_t ways; /* 0 if it breaks a rule; more than 1 if it stands for several alike */
    int32_t pieces;
} Gain;

/* A state is all zeroes before the first step, and again after the last. */
typedef struct {
    int32_t steps;
    int32_t words;      /* of a state */
    uint32_t most_ways; /* of any Gain */
    Gain (*advance)(const void *rules, int32_t step, bool choice, Word *state);
    const void *rules;
} Machine;

typedef struct {
    size_t
        most_states; /* give up on a larger layer; with 0, go on in slices when memory is short */
    const Watcher *watcher; /* or NULL */
    Control *control;
} SweepLimits;

/* Answers the census's question; an example has one bit for each step's choice. If it returns
 * false, the census covers only some of the solutions. */
bool sweep(const Machine *machine, SweepLimits limits, Census *census);
