/* The cells open to one army (all the pieces of a sort), and bounds on how many they can hold.
 *
 * A search may reserve a set of cells for the knights (knight_sets.h). An army's cost is the number
 * of its pieces that stand on reserved cells. */
#pragma once

#include "kinds/chess/matching.h"
#include "kinds/crowded/engines/crowd.h"

/* The board is split in two ways into groups, which are cliques of the attack graph and so hold one
 * piece at most: rows and columns for queens and rooks, the two sets of diagonals for bishops, and
 * two tilings by 2x2 blocks for kings. Knights have the pairs of one maximum matching. */
enum { SPLITS = 2, NO_ROOM = 1 << 20 };

typedef struct {
    int16_t cell;
    int16_t group[SPLITS];
    uint8_t row;
    uint8_t column;
    bool reserved;
} Candidate;

typedef struct {
    Candidate *at;
    int32_t count;
} Candidates;

/* One army's candidates, and room to measure them in. */
typedef struct {
    Piece piece;
    int32_t width;
    int32_t height;
    int32_t groups; /* more than any group's number */
    Candidates candidates;
    int16_t *sizes[SPLITS]; /* by group; see army_count_groups() */
    int32_t live[SPLITS];
    Matching matching;
} Army;

Army army_new(const Grid *cells, Piece piece);
void army_free(Army *army);
/* A new army, surveyed with no set, and with its groups counted. */
Army army_of(const Crowd *crowd, Piece piece);
/* Lists the cells that are open now. `set` is by cell, or NULL. */
void army_survey(Army *army, const Crowd *crowd, const bool *set);
/* Counts some of the army's candidates by group, and the groups that have any. */
void army_count_groups(Army *army, Candidates candidates);
/* A lower bound on how many of `pieces` stand on reserved candidates; NO_ROOM if they cannot fit.
 */
int32_t army_least_cost(Army *army, Candidates candidates, int32_t pieces);
/* False if the pieces cannot fit with at most `spare` on reserved candidates. */
bool army_may_hold(Army *army, Candidates candidates, int32_t pieces, int32_t spare);

static inline bool candidates_clash(Piece piece, const Candidate *a, const Candidate *b) {
    const int32_t rows = abs(a->row - b->row);
    const int32_t columns = abs(a->column - b->column);
    if (piece == PIECE_KNIGHT)
        return rows * columns == 2;
    if (piece == PIECE_KING)
        return (rows <= 1) & (columns <= 1);
    return (a->group[0] == b->group[0]) | (a->group[1] == b->group[1]) |
           ((piece == PIECE_QUEEN) & (rows == columns));
}

/* Links each open cell of one colour, on the left, to the open cells a knight's move away. The
 * other cells are absent. */
void link_knights(Matching *matching, const Crowd *crowd, int32_t colour);
