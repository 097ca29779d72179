/* Slant is solved and counted by the general method, with its loops as strands. */
#include "kinds/slant/slant.h"

#include "solve/frontier/strands.h"
#include "solve/general.h"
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

static bool solve(const Puzzle *puzzle, const SolveOptions *options, Control *control,
                  Answer *answer) {
    (void)options;
    *answer = general_solve(puzzle, control);
    return true;
}

const Solver SLANT_SOLVER = {.solve = solve, .lay_wires = lay_wires};
