/* The states that the DP has reached after some steps. */
#pragma once

#include "solve/frontier/automaton.h"
#include "solve/frontier/histogram.h"

enum { MOST_SHARDS = 16 };

/* An entry is a state; then its pieces, unless the goal is GOAL_ANY; then a number of `limbs`
 * words, which counts the partial solutions or spells out one of them. */
typedef struct {
    StateTable shards[MOST_SHARDS]; /* each filled by one thread, which takes the hashes it owns */
    int32_t shard_count;
    int32_t step;
    int32_t limbs;
    double mass;  /* no less than the sum of the counts, in units of their highest limb */
    double share; /* of the whole DP's work, if the layer is a slice */
} DpLayer;

typedef struct {
    const Automaton *automaton;
    SizeQuery query;
    Control *control;
} DpProblem;

static inline int32_t number_place(const DpProblem *problem) {
    return problem->automaton->words + (problem->query.goal.kind != GOAL_ANY);
}

/* No states, and no memory. */
DpLayer layer_new(Control *control);
void layer_free(DpLayer *layer);
size_t layer_size(const DpLayer *layer);

/* These return false if memory is short. */
bool layer_start(const DpProblem *problem, DpLayer *layer);
bool layer_halve(DpLayer *layer, DpLayer *later);

/* Takes one more step. Also false if stopped. */
bool layer_advance(const DpProblem *problem, const DpLayer *layer, DpLayer *next);

/* Adds what a layer holds after the last step. */
void layer_collect(const DpProblem *problem, const DpLayer *layer, Histogram *histogram);
