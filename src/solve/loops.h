/* Paths along the edges of a model whose literals may form no loop. */
#pragma once

#include "solve/model.h"

/* The literals whose edges touch each vertex. */
typedef struct {
    int32_t *first; /* by vertex, and one past the last */
    Literal *literals;
} Incidence;

Incidence incidence_new(const Model *model);
void incidence_free(Incidence *incidence);

static inline int32_t edge_other_end(Edge edge, int32_t vertex) {
    return edge.from == vertex ? edge.to : edge.from;
}

/* Appends the shortest path of true literals, other than `closing`, between the ends of its edge.
 * `values` are indexed by literal. */
void find_loop(const Model *model, const Incidence *incidence, const Value *values, Literal closing,
               LiteralList *path);
