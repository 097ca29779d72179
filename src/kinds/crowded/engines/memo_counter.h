/* Counts the ways to put one army on a few candidates, without visiting each. */
#pragma once

#include "kinds/crowded/engines/candidates.h"
#include "kinds/crowded/engines/looks.h"
#include "solve/state_table.h"

/* So a set of candidates, and the number of its subsets, both fit in a word. */
enum { MOST_COUNTED = WORD_BITS };

/* Set `budget` and the table's `control`, and zero the rest; in the end, free the table. It makes
 * do with less memory if the limit is near. */
typedef struct {
    Budget *budget;
    StateTable memos;
    bool has_memos;                 /* without memory for any, it is only slower */
    uint64_t clashes[MOST_COUNTED]; /* sets of candidates */
    uint64_t groups[MOST_COUNTED];
    int32_t group_count;
} MemoCounter;

/* A lower bound if the budget runs out. */
uint64_t count_placements(MemoCounter *counter, Piece piece, Candidates candidates, int32_t pieces);
