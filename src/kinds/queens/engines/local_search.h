/* Local search. It proves nothing, but finds good completions where no tree search could finish. */
#pragma once

#include "kinds/queens/engines/bitboard.h"
#include "solve/control.h"

/* One that suits large boards of queens. */
enum { LATTICE_BIAS = 1000 };

typedef struct {
    PieceRange wanted;    /* how many pieces to add */
    bool gradual;         /* get there one piece at a time, and settle for less */
    int64_t idle_moves;   /* moves to make without getting nearer */
    const IntList *start; /* cells to fill first, and then the rest in order; NULL for any order */
    int32_t lattice_bias; /* against cells off a lattice of every other row and column */
    uint64_t seed;
} LocalSearchOptions;

/* Sets `best` to the cells that a completion adds; false if it found none, as it does wherever a
 * clue needs a piece. The same options give the same answer, unless it is stopped; seeded puzzles
 * depend on which. */
bool local_search(const Bitboard *board, const LocalSearchOptions *options, Control *control,
                  IntList *best);
