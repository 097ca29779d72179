/* M-Queens at random: any shape, with givens, pieces and marks, legal or not, often symmetric. */
#pragma once

#include "core/random.h"
#include "kinds/chess/pieces.h"

Puzzle random_queens_board(Piece piece, int32_t shortest, int32_t longest, Random *random);
/* Small enough for brute force, under any goal. Takes the pieces in turn by `round`, and
 * every third has walls and clues. */
Puzzle random_queens_puzzle(int32_t round, Random *random);
