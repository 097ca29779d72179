/* How a crowd is to be counted. Any plan gives the same number, some far sooner than others. */
#pragma once

#include "kinds/crowded/search/shapes.h"

typedef struct {
    Crowd crowd;
    Symmetries symmetries;
    bool by_shapes;   /* count within each shape in turn */
    ShapeList shapes; /* all that may hold a solution, with their images */
    Piece armies[PIECE_COUNT];
    int32_t army_count;
} Reckoning;

/* Shapes pay only by cutting down the ways to place many queens. */
static inline bool shapes_may_pay(const Crowd *crowd) {
    return crowd->missing[PIECE_QUEEN] > 10;
}

/* With `try_shapes`, it goes by shapes if they are few. */
Reckoning reckoning_new(const Crowd *crowd, bool try_shapes, Control *control);
void reckoning_free(Reckoning *plan);
