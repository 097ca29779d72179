/* A way for the chain through the free cells. Any pips can be laid along any route, so the two
 * are found apart. The longest route is a hard problem, and an answer may be unproven. */
#pragma once

#include "kinds/dominoes/chain.h"
#include "solve/control.h"

typedef enum {
    ROUNDS_GLANCE = 1, /* between two keys */
    ROUNDS_HINT = 3,
    ROUNDS_FULL = 6,
} RouteRounds;

/* Lengths are in stones. */
typedef struct {
    const Grid *position;
    int32_t end;    /* the open end, or NO_CELL to begin anywhere */
    int32_t fewest; /* a shorter route is of no use */
    int32_t most;   /* nor is a longer one */
    RouteRounds rounds;
} RouteRequest;

typedef struct {
    IntList cells; /* two to a stone */
    int32_t bound; /* no route is longer, up to `most` */
} Route;

static inline int32_t route_length(const Route *route) {
    return route->cells.count / 2;
}

static inline StonePlace route_place(const Route *route, int32_t index) {
    return (StonePlace){route->cells.at[2 * index], route->cells.at[2 * index + 1]};
}

/* The same for the same request, unless stopped. */
Route route_find(const RouteRequest *request, Control *control);
/* A bound alone, in linear time. */
int32_t route_bound(const Grid *position, int32_t end);
