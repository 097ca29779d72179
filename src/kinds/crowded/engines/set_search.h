/* Branch and bound over the knight sets, a node at a time. A cell is taken, and its neighbours are
 * dropped; or it is refused, and then some neighbour must be taken, or the set is not maximal. */
#pragma once

#include "kinds/crowded/engines/knight_graph.h"

typedef struct {
    int32_t cell;
    bool is_refused;
    int32_t dropped; /* the lengths of the lists before it */
    int32_t refused;
    Symmetries symmetries; /* before it */
} SetBranch;

typedef struct {
    const Crowd *crowd;
    KnightMoves *moves;
    Matching conflicts; /* the dropped cells are absent */
    int32_t present;
    int32_t *degrees; /* by cell: its neighbours that are present */
    IntList dropped;
    IntList refused;
    Symmetries symmetries; /* those that the branches so far have left */
    LIST(SetBranch) branches;
} SetSearch;

SetSearch set_search_new(const Crowd *crowd, const Symmetries *symmetries);
void set_search_free(SetSearch *search);

/* False if no set that holds a solution lies this way. */
bool set_search_is_promising(SetSearch *search);
/* Takes a cell; false if no two cells left attack each other, so that they are a set. */
bool set_search_descend(SetSearch *search);
/* Refuses the latest cell that was taken; false if there is none, and the search is over. */
bool set_search_backtrack(SetSearch *search);
