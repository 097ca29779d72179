/* Backtracking for the queens alone, on bitboards: they have the most ways to be refuted. */
#pragma once

#include "kinds/crowded/engines/crowd.h"
#include "kinds/crowded/engines/looks.h"

/* A bit for each column. */
typedef uint64_t RowBits;

enum { LONGEST_BITBOARD_SIDE = 32 };

/* Does a word hold the diagonals of one direction? */
static inline bool fits_bitboards(const Grid *cells) {
    return cells->width <= LONGEST_BITBOARD_SIDE && cells->height <= LONGEST_BITBOARD_SIDE;
}

typedef struct {
    Crowd *crowd;
    const bool *reserved;   /* by cell, or NULL */
    int32_t spare;          /* at most so many queens stand on reserved cells */
    int32_t least[COLOURS]; /* it is known that so many of them stand on each colour */
    Budget *budget;         /* in looks */
    void *context;          /* for these two, which are as in an ArmySearch */
    bool (*visit)(void *context);
    bool (*admits)(void *context);
} QueenSearch;

/* Visits every way to place the missing queens, in the same order every time. False if the visitor
 * ended it or the budget ran out. The crowd is left as it was. */
bool place_queens(const QueenSearch *search);
