/* Paths along the edges of a model whose literals may form no loop. */
#pragma once

#include "solve/model.h"

/* The literals whose edges touch each vertex, and one thread's room to search among them. */
typedef struct {
    int32_t *first; /* by vertex, and one past the last */
    Literal *literals;
    Literal *came_by; /* by vertex; NO_LITERAL between searches */
} Incidence;

/* The literals that a path may use: the true ones; with `places`, only those placed `before`. */
typedef struct {
    const Value *values;   /* by literal */
    const int32_t *places; /* by variable, or NULL */
    int32_t before;
} Drawn;

Incidence incidence_new(const Model *model);
void incidence_free(Incidence *incidence);

static inline int32_t edge_other_end(Edge edge, int32_t vertex) {
    return edge.from == vertex ? edge.to : edge.from;
}

/* Appends the true literals that close a loop, if they are drawn in order. */
void find_closing_edges(const Model *model, const Value *values, LiteralList *closing);
/* Adds the cells of the loop that `closing` makes with the true literals, but not its own. */
void add_loop_cells(const Model *model, const Incidence *incidence, const Value *values,
                    Literal closing, SiteList *cells);
/* Appends the shortest path, other than `closing` itself, between the ends of its edge. */
void find_loop(const Model *model, const Incidence *incidence, Drawn drawn, Literal closing,
               LiteralList *path);
