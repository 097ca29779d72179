/* Backtracking for the queens alone, on bitboards: they have the most ways to be refuted. It
 * halves the time of crowded:14x13 and crowded:17. */
#pragma once

#include "kinds/crowded/engines/backtrack.h"

enum { LONGEST_BITBOARD_SIDE = 32 };

/* Does a word hold the diagonals of one direction? */
static inline bool fits_bitboards(const Grid *cells) {
    return cells->width <= LONGEST_BITBOARD_SIDE && cells->height <= LONGEST_BITBOARD_SIDE;
}

/* As place_army_within(), for a backtracker with `least_queens`, on a board that fits. */
bool place_queens(CrowdBacktracker *backtracker, const ArmySearch *search, int32_t spare);
