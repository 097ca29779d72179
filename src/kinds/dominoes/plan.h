/* What a position leaves to do, and the best way found to do it. Lengths are in stones. */
#pragma once

#include "kinds/dominoes/chain.h"
#include "kinds/dominoes/route/route.h"
#include "solve/solve.h"

typedef struct {
    const Puzzle *puzzle;
    bool sound; /* no rule is broken; if one is, the rest means nothing */
    int32_t laid;
    int32_t end;  /* the open end, or NO_CELL */
    int32_t pips; /* those it shows, or NO_PIPS */
    Stock left;
    int32_t fewest; /* how many more stones the goal and the pips allow */
    int32_t most;
} Outlook;

typedef struct {
    Outlook outlook;
    Route route;
    /* Solved: the route is as long as a completion should be. */
    Outcome outcome;
} Plan;

/* A chain has a stone, unless none can be laid or the goal is exactly none. */
int32_t shortest_chain(const Puzzle *puzzle);
/* Of the whole puzzle, whatever the position. */
int32_t longest_chain(const Puzzle *puzzle);

Outlook outlook_of(const Puzzle *puzzle);
Plan plan_new(const Puzzle *puzzle, Effort effort, Control *control);
void plan_free(Plan *plan);
/* A solved plan's completions add from this many stones up to the length of its route. */
int32_t plan_fewest(const Plan *plan);
/* Lays the first stones of a sequence of pips along the route, on a copy of the position. */
void plan_lay(const Plan *plan, const uint8_t *pips, int32_t stones, Grid *position);
