/* Backtracking that places whole armies, one after another, within a shape's budget. */
#pragma once

#include "core/random.h"
#include "kinds/crowded/search/effort.h"
#include "kinds/crowded/search/places.h"
#include "solve/solve.h"

/* One thread's search. With a shape, the knights are never placed: they are owed its cells. */
typedef struct {
    Crowd crowd;
    Field fields[PIECE_COUNT];
    const bool *shape; /* by cell, or NULL */
    Effort effort;
    Random *random; /* shuffles the order in which cells are tried; or NULL */
} Deployment;

typedef struct {
    Piece piece;
    void *context;
    /* Called with the whole army on the board; returns false to end the search. */
    bool (*visit)(void *context);
    /* Called at the start and after each piece; returns false to pass over that branch. Or NULL. */
    bool (*admits)(void *context);
    /* May deal with all the ways to put the missing pieces on `places`, and then returns true. Or
     * NULL. */
    bool (*shortcut)(void *context, Places places);
} Orders;

/* Works on a copy of the crowd, with unlimited effort. */
Deployment deployment_new(const Crowd *crowd, Control *control);
void deployment_free(Deployment *deployment);

/* Surveys an army, and gives a lower bound on the shape's cells that it takes; or NO_ROOM. */
int32_t deployment_least_cost(Deployment *deployment, Piece piece);
/* How many cells the shape can spare once every army has taken its least; negative if too few. */
int32_t deployment_slack(Deployment *deployment);

/* Visits every way to place an army that leaves the others a chance, in the same order every time.
 * False if the visitor ended it or the effort ran out. The crowd is left as it was. */
bool deploy_army(Deployment *deployment, const Orders *orders);
/* Searches for one solution within the shape, until it has spent `allowance`, however much effort
 * was left. If solved, `solution` is the caller's to free. */
Outcome deploy_all(Deployment *deployment, int64_t allowance, Grid *solution);
/* Puts the missing knights on the shape's cells. There must be enough left. */
void fill_shape(Crowd *crowd, const bool *shape);
