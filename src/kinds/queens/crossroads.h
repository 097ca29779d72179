/* Rooks and bishops each take one line of two sorts, so both are rooks on a suitable board. */
#pragma once

#include "core/puzzle.h"
#include "kinds/chess/pieces.h"

/* The two lines through a cell, each numbered from 0 within its sort and colour, and so below 64.
 * Lines of different colours never meet; a rook's are all of colour 0. */
typedef struct {
    int32_t colour;
    int32_t first;
    int32_t second;
} Crossroads;

Crossroads crossroads_at(Piece piece, const Grid *cells, int32_t cell);

/* A puzzle of the kind `rooks` with the same solutions, piece for piece. */
Puzzle as_rooks(const Puzzle *puzzle);
/* The solution of `puzzle` that a solution of as_rooks() stands for. */
Grid solution_from_rooks(const Puzzle *puzzle, const Grid *solution);
