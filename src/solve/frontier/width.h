/* Builds an order of a region's variables one at a time, and follows how wide a sweep would be. */
#pragma once

#include "solve/frontier/hypergraph.h"

typedef struct {
    int32_t *variables;
    double cost; /* an estimate of the states in all layers; infinite if the order is unfinished */
} Order;

typedef struct {
    const Nets *nets;
    int32_t *remaining; /* by net: its variables not yet taken; 0 once it has ended */
    bool *taken;        /* by variable */
    bool *listed;
    int32_t *scores; /* by variable: how much taking it would widen the sweep, sooner or later */
    IntList near;    /* the variables of the nets begun; some may be taken */
    Order order;
    int32_t count;
    int32_t width;
    int64_t work; /* since it was made */
} Frontier;

/* Scores are in these parts of a width. */
enum { SCORE_PER_WIDTH = 60 };

Frontier frontier_new(const Nets *nets);
void frontier_free(Frontier *frontier);
/* Starts an order. */
void frontier_clear(Frontier *frontier);
/* Appends the variable unless it is taken, and after it those that it leaves no choice. */
void frontier_take(Frontier *frontier, int32_t variable);
