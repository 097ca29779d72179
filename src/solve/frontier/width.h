/* Builds an order of the variables one at a time, and follows how wide the DP would be. */
#pragma once

#include "solve/frontier/hypergraph.h"

typedef struct {
    int32_t *variables;
    double cost; /* an estimate of the states in all layers; infinite if the order is unfinished */
} VariableOrder;

typedef struct {
    const Hypergraph *hypergraph;
    int32_t *remaining; /* by hyperedge: its variables not yet taken; 0 once it has ended */
    bool *taken;        /* by variable */
    bool *listed;
    int32_t *scores; /* by variable: how much taking it would widen the DP, sooner or later */
    IntList near;    /* the variables of the hyperedges begun; some may be taken */
    VariableOrder order;
    int32_t count;
    int32_t width;
    int64_t visits; /* to variables, since it was made */
} WidthTracker;

/* Scores are in these parts of a width. */
enum { SCORE_PER_WIDTH = 60 };

WidthTracker width_new(const Hypergraph *hypergraph);
void width_free(WidthTracker *tracker);
/* Starts an order. */
void width_clear(WidthTracker *tracker);
/* Appends the variable unless it is taken, and after it those that it leaves no choice. */
void width_take(WidthTracker *tracker, int32_t variable);
