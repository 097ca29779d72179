/* How a crowd is to be counted. Any plan gives the same number, some far sooner than others. */
#pragma once

#include "kinds/crowded/engines/knight_sets.h"

typedef struct {
    Crowd crowd;
    Symmetries symmetries;
    bool by_sets;    /* count within each set in turn */
    KnightSets sets; /* all that may hold a solution, with their images */
    Piece armies[PIECE_COUNT];
    int32_t army_count;
} CrowdPlan;

/* With `try_sets`, it goes by sets if they are few. */
CrowdPlan count_plan_new(const Crowd *crowd, bool try_sets, Control *control);
void count_plan_free(CrowdPlan *plan);
