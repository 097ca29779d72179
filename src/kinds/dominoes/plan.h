/* What a position leaves to do, and the best way found to do it. Lengths are in stones. */
#pragma once

#include "kinds/dominoes/chain.h"
#include "kinds/dominoes/route/route.h"
#include "solve/solve.h"

typedef struct {
    const Puzzle *puzzle;
    const Grid *position; /* the puzzle's */
    int32_t laid;
    int32_t first; /* the chain's first half, or NO_CELL */
    int32_t end;   /* the open end, or NO_CELL */
    int32_t pips;  /* those it shows, or NO_PIPS */
    Multigraph left;
    int32_t fewest; /* how many more stones the goal and the pips allow */
    int32_t most;   /* negative if a rule is broken, or the goal is passed */
} Remainder;

typedef struct {
    Remainder rest;
    Route route;
    /* Solved: the route is as long as a completion should be. */
    Outcome outcome;
} ChainPlan;

/* A chain has a stone, unless none can be laid or the goal is exactly none. */
int32_t shortest_chain(const Puzzle *puzzle);
/* That, or an exact goal's number. */
int32_t least_length(const Puzzle *puzzle);
/* Of the whole puzzle, whatever the position. */
int32_t longest_chain(const Puzzle *puzzle);

/* Printed pips tie the trail to the route, and so do pieces of chain that must be joined up. */
bool pips_and_route_are_apart(const Puzzle *puzzle);

Remainder remainder_of(const Puzzle *puzzle);
ChainPlan plan_new(const Puzzle *puzzle, RouteRounds rounds, Control *control);
void plan_free(ChainPlan *plan);
/* A solved plan's completions add from this many stones up to the length of its route. */
int32_t plan_fewest(const ChainPlan *plan);
/* A new position, without marks, with the first stones of a sequence of pips laid along the route.
 */
Grid plan_lay(const ChainPlan *plan, const uint8_t *pips, int32_t stones);
