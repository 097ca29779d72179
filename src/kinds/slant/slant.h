/* Slant, also called Gokigen Naname. */
#pragma once

#include "core/kind.h"
#include "kinds/symbols.h"

enum { CORNER_COUNT = 4 };

/* A cell at a vertex, and which of its diagonals touches the vertex. */
typedef struct {
    int32_t cell; /* NO_CELL past the edge */
    char touching;
} Corner;

extern const Kind SLANT;
extern const Solver SLANT_SOLVER;
extern const Teacher SLANT_TEACHER;
extern const Maker SLANT_MAKER;

/* The cells around a vertex, in row order: corner 0 is up and to the left. */
static inline Corner slant_corner(const Grid *cells, int32_t vertex, int32_t corner) {
    const int32_t row = vertex / (cells->width + 1) - 1 + corner / 2;
    const int32_t column = vertex % (cells->width + 1) - 1 + corner % 2;
    return (Corner){.cell = grid_cell(cells, row, column),
                    .touching = corner == 0 || corner == 3 ? SYMBOL_FALLING : SYMBOL_RISING};
}

/* One variable for each cell, with the cell's index: true for a falling diagonal. */
void slant_build_model(const Puzzle *puzzle, Model *model);

/* Kind.shade_lines. */
void slant_shade_lines(const Puzzle *puzzle, int32_t cursor, uint32_t roles, Scene *scene);
