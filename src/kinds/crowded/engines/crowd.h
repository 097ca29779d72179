/* A position together with what it still lacks: the question that every search here is asked. */
#pragma once

#include "core/bits.h"
#include "core/numbers.h"
#include "core/symmetry.h"
#include "kinds/crowded/crowded.h"

enum { EVERY_PIECE = (1 << PIECE_COUNT) - 1 };

typedef struct {
    Grid position; /* without marks */
    uint8_t *open; /* by cell: bit 1 << Piece, if one may go there while the cell is empty */
    int32_t missing[PIECE_COUNT];
    bool broken; /* the position breaks a rule already */
} Crowd;

/* `by_goal` stands in for a count that the goal leaves open. The first has no piece placed, and no
 * cell open. */
Crowd crowd_blank(const Puzzle *puzzle, int32_t by_goal);
Crowd crowd_new(const Puzzle *puzzle, int32_t by_goal);
Crowd crowd_copy(const Crowd *crowd);
void crowd_free(Crowd *crowd);

static inline bool crowd_allows(const Crowd *crowd, Piece piece, int32_t cell) {
    return crowd->position.at[cell] == SYMBOL_EMPTY && has_bit(crowd->open[cell], piece);
}

static inline void crowd_forbid(Crowd *crowd, Piece piece, int32_t cell) {
    crowd->open[cell] &= (uint8_t) ~(1U << piece);
}

int32_t missing_pieces(const Crowd *crowd);
/* How many cells allow the piece. */
int32_t crowd_open_cells(const Crowd *crowd, Piece piece);
/* How many of the cells open to some piece stay empty in every solution. */
int32_t crowd_spare_cells(const Crowd *crowd);
/* Puts a piece down, and closes the cells that it attacks. */
void crowd_place(Crowd *crowd, Piece piece, int32_t cell);

/* These two close no cells: they are for a search that places the whole army, and sees to that. */
static inline void crowd_put(Crowd *crowd, Piece piece, int32_t cell) {
    crowd->position.at[cell] = piece_symbol(piece);
    crowd->missing[piece]--;
}

static inline void crowd_lift(Crowd *crowd, Piece piece, int32_t cell) {
    crowd->position.at[cell] = SYMBOL_EMPTY;
    crowd->missing[piece]++;
}

/* The transforms that leave the question as it is. */
Symmetries crowd_symmetries(const Crowd *crowd);
/* Those of the group that leave a pattern, one byte a cell, as it is. */
Symmetries symmetries_keeping(const Symmetries *group, const Grid *cells, const void *pattern);
/* Does the pattern come first among its images? */
bool pattern_leads_class(const Symmetries *group, const Grid *cells, const void *pattern);
