/* Bounds on how many more pieces a position takes. The searches, the hints and `watch` share them.
 * `uncovered` and `free` are as in a Coverage. */
#pragma once

#include "kinds/queens/engines/bitboard.h"

/* No piece covers more cells than a queen in the middle of the largest board. */
enum { MOST_GAIN = 4 * WORD_BITS };

/* The packing bound: uncovered cells of which no free cell covers two each need a piece of their
 * own. They are picked greedily, and `claimed` has the free cells that cover those picked. */
static inline bool packing_takes(const Bitboard *board, const uint64_t *free, uint64_t *claimed,
                                 int32_t cell) {
    const uint64_t *near = neighbourhood(board, cell);
    const WordSpan span = words_near(board, cell / WORD_BITS);
    uint64_t shared = 0;
    for (int32_t word = span.first; word < span.end; word++)
        shared |= near[word] & claimed[word];
    for (int32_t word = span.first; shared == 0 && word < span.end; word++)
        claimed[word] |= near[word] & free[word];
    return shared == 0;
}

/* A clue joins a packing with all the pieces that it needs. `clue` has only its free cells. */
static inline bool packing_takes_clue(const ClueCells *clue, uint64_t *claimed) {
    for (int32_t i = 0; i < clue->beside.count; i++)
        if (set_has(claimed, clue->beside.at[i]))
            return false;
    for (int32_t i = 0; i < clue->beside.count; i++)
        set_add(claimed, clue->beside.at[i]);
    return true;
}

/* At least so many: the size of a packing, picked in the order of the cells. `claimed` starts
 * empty, or with the cells of the clues that were picked first. */
int32_t packing_bound(const Bitboard *board, const uint64_t *uncovered, const uint64_t *free,
                      uint64_t *claimed);

/* The degree bound. A free cell's gain is how many uncovered cells it covers. Gains only fall as
 * pieces are placed, so k pieces cover no more than the k greatest gains add up to. */
typedef struct {
    int32_t gains[MOST_CELLS]; /* by free cell, from count_neighbours() */
    int32_t cells[MOST_CELLS]; /* the free ones, greatest gain first */
    int32_t count;
} GainRanking;

/* Fills in the rest from the gains, of which none is above `greatest`. */
void rank_by_gain(const Bitboard *board, const uint64_t *free, int32_t greatest,
                  GainRanking *ranking);
int32_t sum_of_best_gains(const GainRanking *ranking, int32_t pieces);

/* The last piece must cover all that is left. Keeps in `free` the cells that do; false if none. */
bool keep_last_places(const Bitboard *board, const uint64_t *uncovered, uint64_t *free);

/* At most so many: the free cells fall into so many cliques, and a clique holds one piece. Counts
 * no further than `enough`. */
int32_t clique_cover_bound(const Bitboard *board, const uint64_t *free, int32_t enough);
/* The same, with the lines of one shape for cliques. */
int32_t lines_with_room(const Bitboard *board, const uint64_t *free, GroupShape shape);

/* For the board's own position, by these and by arguments for each piece. For rooks, bishops and
 * knights it fills `fullest` with a maximum independent set of the free cells. */
PieceRange pieces_to_add(const Bitboard *board, IntList *fullest);
/* The same, narrowed to an exact goal. */
PieceRange pieces_for_goal(const Bitboard *board, Goal goal);
