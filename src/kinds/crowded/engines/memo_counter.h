/* Counts the ways to put one army on a few candidates, without visiting each. */
#pragma once

#include "kinds/crowded/engines/candidates.h"
#include "kinds/crowded/engines/looks.h"

/* So a set of candidates, and the number of its subsets, both fit in a word. */
enum { MOST_COUNTED = 64 };

typedef struct MemoCounter MemoCounter;

/* Makes do with less memory if the limit is near. */
MemoCounter *memo_counter_new(Budget *budget, Control *control);
void memo_counter_free(MemoCounter *counter);
/* A lower bound if the budget runs out. */
uint64_t count_placements(MemoCounter *counter, Piece piece, Candidates candidates, int32_t pieces);
