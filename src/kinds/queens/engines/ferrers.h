/* Counts rooks or bishops by formula, as rooks on a Ferrers board: one in which, of any two rows,
 * one meets every column that the other does. So is what rooks leave uncovered of a rectangle, and
 * what bishops leave of each colour of a square, with its diagonals for rows and columns.
 * The other engines count the bishops of 20x20 in 0.8 s, and this those of 40x40 in under 0.06 s.
 */
#pragma once

#include "kinds/queens/engines/bitboard.h"

#include <gmp.h>

/* The fewest pieces that a completion adds if no cell is marked; 0 if the formula does not apply.
 */
int32_t ferrers_fewest(const Bitboard *board);
/* Adds to `total` the completions that add so many. The formula must apply, unless that is none. */
void ferrers_total(const Bitboard *board, PieceRange adding, mpz_t total);
