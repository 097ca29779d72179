/* Stones that lie anywhere on a board with walls or printed pips.
 *
 * Coloured like a chessboard, every stone and every joint has a dark cell and a light one, and a
 * chain has one end of each. So just one of its two directions starts on dark, and positions use
 * that one: a dark half leads to its own stone's light half, which leads to the next stone or
 * nowhere. Pieces of chain then fit together without being turned round.
 *
 * A player lays stones without joints. Halves that meet and match are only shown as joined, since
 * they may do so by chance; the position is a solution if some way of joining them is. */
#pragma once

#include "kinds/dominoes/chain.h"
#include "kinds/symbols.h"

static inline bool cell_is_dark(const Grid *grid, int32_t cell) {
    return (cell / grid->width + cell % grid->width) % 2 == 0;
}

/* NO_PIPS if the cell has none. */
static inline int32_t printed_pips(const Puzzle *puzzle, int32_t cell) {
    return symbol_is_clue(puzzle->board.at[cell]) ? puzzle->board.at[cell] - '0' : NO_PIPS;
}

/* NO_CELL at a wall, and past the edge. */
int32_t floor_neighbour(const Puzzle *puzzle, int32_t cell, Direction way);
/* Is it neither a wall, nor marked, nor under a stone? */
bool cell_is_vacant(const Puzzle *puzzle, int32_t cell);
/* The other half of the stone on this cell, and the half that it is joined to; or NO_CELL. */
int32_t partner_of(const Grid *position, int32_t cell);
int32_t joint_of(const Grid *position, int32_t cell);
/* Where the number is negative, too many are laid. */
Multigraph stones_left(const Puzzle *puzzle);

void put_stone(Grid *position, StonePlace place, Stone stone);
/* Both cells hold halves. */
void put_joint(Grid *position, int32_t a, int32_t b);
void cut_joint(Grid *position, int32_t cell);
/* Takes the half's whole stone away, with its joints. */
void lift_stone(Puzzle *puzzle, int32_t cell);

/* Every piece of chain, one after another. Keeps the pointer. */
Chain pieces_read(const Grid *position);
/* A copy of the position with all its stones in one chain, if they allow that; or else with the
 * joints that have no rival. With `heeds_notes`, it makes none that the notes rule out. */
Grid join_pieces(const Puzzle *puzzle, bool heeds_notes);
