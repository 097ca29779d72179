/* Backtracking that places whole armies, one after another.
 *
 * With a knight set the knights are never placed: any of its cells will do for them. So a placement
 * of the others is a solution just if their costs add up to no more than the set has to spare, and
 * a branch is cut once lower bounds on the costs add up to more. */
#pragma once

#include "core/random.h"
#include "kinds/crowded/engines/candidates.h"
#include "kinds/crowded/engines/looks.h"
#include "solve/solve.h"

/* One thread's search. */
typedef struct {
    Crowd crowd;
    Army armies[PIECE_COUNT];
    const bool *knight_set; /* by cell, or NULL */
    Budget budget;          /* in looks */
    /* By colour: how many of the missing queens are known to stand on it. Unless it is NULL, queens
     * go by queen_search.h where they can, which meets their placements in another order. */
    const int32_t *least_queens;
    Control *control;
    Random *random; /* shuffles the order in which cells are tried; or NULL */
} CrowdBacktracker;

typedef struct {
    Piece piece;
    void *context;
    /* Called with the whole army on the board; returns false to end the search. */
    bool (*visit)(void *context);
    /* Called at the start and after each piece; returns false to pass over that branch. Or NULL. */
    bool (*admits)(void *context);
    /* May deal with all the ways to put the missing pieces on `candidates`, and then returns true.
     * Or NULL. */
    bool (*shortcut)(void *context, Candidates candidates);
} ArmySearch;

/* Works on a copy of the crowd, with unlimited budget. */
CrowdBacktracker crowd_backtracker_new(const Crowd *crowd, Control *control);
void crowd_backtracker_free(CrowdBacktracker *backtracker);

/* Surveys an army, and gives a lower bound on the set's cells that it takes; or NO_ROOM. */
int32_t backtracker_least_cost(CrowdBacktracker *backtracker, Piece piece);
/* How many cells the set can spare once every army has taken its least; negative if too few. */
int32_t backtracker_slack(CrowdBacktracker *backtracker);

/* Visits every way to place an army that leaves the others a chance, in the same order every time.
 * False if the visitor ended it or the budget ran out. The crowd is left as it was. */
bool place_army(CrowdBacktracker *backtracker, const ArmySearch *search);
/* The same whatever the other armies need, for the ways that cost `spare` at most. */
bool place_army_within(CrowdBacktracker *backtracker, const ArmySearch *search, int32_t spare);
/* Searches for one solution within the set, until it has spent `looks`, however many
 * were left. If solved, `solution` is the caller's to free. */
Outcome backtrack_to_solution(CrowdBacktracker *backtracker, int64_t looks, Grid *solution);
/* Puts the missing knights on the set's cells. There must be enough left. */
void fill_set(Crowd *crowd, const bool *set);
