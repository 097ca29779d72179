/* Branch and bound over the knight sets, a node at a time. A cell is taken, and its neighbours are
 * dropped; or it is refused, and then some neighbour must be taken, or the set is not maximal. */
#pragma once

#include "kinds/crowded/engines/colour_bound.h"
#include "kinds/crowded/engines/knight_graph.h"

typedef struct {
    int32_t cell;
    bool is_refused; /* at first */
    bool is_last;    /* the other way has been tried */
    int32_t dropped; /* the lengths of the lists before it */
    int32_t refused;
    Symmetries symmetries; /* before it */
} SetBranch;

typedef struct {
    const Crowd *crowd;
    KnightMoves *moves;
    /* The conflict graph, in which the dropped cells are absent. If it is just the knight graph, it
     * is bipartite and needs no double cover: then there is a copy for each colour as the left
     * side, and only the colour with fewer cells is matched, which leaves few searches to fail
     * and halves the time on 14x14. */
    Matching graphs[COLOURS];
    int32_t graph_count; /* in use */
    int32_t present[COLOURS];
    int32_t isolated[COLOURS]; /* the present cells without a present neighbour */
    uint64_t isolated_rows[CHESS_LONGEST_SIDE];
    int32_t *degrees;       /* by cell: its neighbours that are present */
    uint32_t costed_armies; /* those that have no links in the conflict graph */
    IntList dropped;
    IntList refused;
    Symmetries symmetries; /* those that the branches so far have left */
    LIST(SetBranch) branches;
} SetSearch;

SetSearch set_search_new(const Crowd *crowd, const Symmetries *symmetries);
void set_search_free(SetSearch *search);

static inline bool set_search_has(const SetSearch *search, int32_t cell) {
    return !search->graphs[0].absent[cell];
}

/* False if no set that holds a solution lies this way. `bounds` may be NULL. */
bool set_search_is_promising(SetSearch *search, const ColourBounds *bounds);
/* Branches on a cell; false if no two cells left attack each other, so that they are a set. It is
 * taken first, but with `large_first` refused first if it is of the scarcer colour. */
bool set_search_descend(SetSearch *search, bool large_first);
/* Goes the other way at the latest branch that has one; false if there is none, and the search is
 * over. */
bool set_search_backtrack(SetSearch *search);
