/* Branch and bound on the way to a shape: a cell is taken, and its neighbours are dropped; or it
 * is refused, and then some neighbour must be taken. */
#pragma once

#include "kinds/crowded/search/leaps.h"

typedef struct {
    int32_t cell;
    bool is_refused;
    int32_t dropped; /* the lengths of the lists before it */
    int32_t refused;
    Symmetries symmetries; /* before it */
} Fork;

typedef struct {
    const Crowd *crowd;
    Leaps *leaps;
    Matching rivalries; /* the dropped cells are absent */
    int32_t present;
    int32_t *degrees; /* by cell: its neighbours that are present */
    IntList dropped;
    IntList refused;
    Symmetries symmetries; /* those that the forks so far have left */
    LIST(Fork) forks;
} Outline;

Outline outline_new(const Crowd *crowd, const Symmetries *symmetries);
void outline_free(Outline *outline);

/* False if no shape that holds a solution lies this way. */
bool outline_is_promising(Outline *outline);
/* Takes a cell; false if no two cells left attack each other, so that they are a shape. */
bool outline_descend(Outline *outline);
/* Refuses the latest cell that was taken; false if there is none, and the search is over. */
bool outline_backtrack(Outline *outline);
