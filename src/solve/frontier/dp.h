/* Frontier dynamic programming, "the DP": counts without visiting solutions. It makes one choice
 * after another and remembers, of the choices behind it, only the little that those ahead depend
 * on: a state. Partial solutions with the same state have the same futures, so they are merged and
 * go on as one. */
#pragma once

#include "solve/frontier/automaton.h"
#include "solve/frontier/histogram.h"

typedef struct {
    size_t most_states;         /* in a layer; with 0, it goes on in slices if memory is short */
    const DpObserver *observer; /* or NULL */
    Control *control;
} DpLimits;

/* Answers the histogram's query; a witness has one bit for each step's choice. If it returns
 * false, the histogram covers only some of the solutions. */
bool frontier_dp(const Automaton *automaton, DpLimits limits, Histogram *histogram);
