/* A largest matching in a bipartite graph, kept up as edges are added and vertices come and go. */
#pragma once

#include "core/list.h"

enum { NO_MATE = -1 };

typedef struct {
    int32_t to;
    int32_t next; /* the left vertex's next edge, or -1 */
} MatchingEdge;

typedef struct {
    int32_t size; /* vertices on each side */
    int32_t pairs;
    LIST(MatchingEdge) links;
    int32_t *first_link; /* by left vertex */
    int32_t *right_of;
    int32_t *left_of;
    bool *absent;  /* by vertex, on both sides at once */
    bool *reached; /* by left vertex that has an edge: some largest matching leaves it out */
} Matching;

Matching matching_new(int32_t size);
void matching_free(Matching *matching);
/* Drops every edge. */
void matching_clear(Matching *matching);

static inline void matching_link(Matching *matching, int32_t left, int32_t right) {
    LIST_PUSH(&matching->links, (MatchingEdge){right, matching->first_link[left]});
    matching->first_link[left] = matching->links.count - 1;
}

/* Takes a vertex out of both sides, until its `absent` is cleared. */
void matching_remove(Matching *matching, int32_t vertex);
/* Makes the matching a largest one, sets `reached`, and returns the number of pairs. */
int32_t matching_grow(Matching *matching);
