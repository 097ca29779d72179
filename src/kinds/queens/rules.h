/* The rules of M-Queens. */
#pragma once

#include "kinds/chess/pieces.h"
#include "solve/model.h"

enum { AMOUNT_PIECE };

static inline Piece queens_piece(const Puzzle *puzzle) {
    return (Piece)puzzle->amounts[AMOUNT_PIECE];
}

/* Variable i says that the i-th cell that is no wall holds a piece, and constraint i that the cell
 * is covered. The clues come next. */
void queens_build_model(const Puzzle *puzzle, Model *model);
