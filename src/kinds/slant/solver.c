/* Slant is solved and counted by the general engine, with its loops as strands. */
#include "kinds/slant/slant.h"

#include "solve/strands.h"

#include "solve/solver.h"

static int32_t *lay_wires(const Puzzle *puzzle) {
    const Grid *cells = &puzzle->position;
    int32_t *wires = NEW(int32_t, PORTS * grid_area(cells));
    for (int32_t cell = 0; cell < grid_area(cells); cell++) {
        for (Direction side = RIGHT; side < DIRECTION_COUNT; side++) {
            const int32_t beside = grid_neighbour(cells, cell, side);
            wires[PORTS * cell + (int32_t)side] =
                beside == NO_CELL ? NO_PORT : PORTS * beside + (int32_t)opposite(side);
        }
    }
    return wires;
}

const Solver SLANT_SOLVER = {.lay_wires = lay_wires};
