/* The ways to cover some cells of one colour with the diagonals of a few queens. A cell is an edge
 * between its two diagonals, so these are the vertex covers of a bipartite graph. */
#pragma once

#include "kinds/queens/engines/lines.h"

/* Cells, row by row. Shifting a row's cells gives their diagonals, as in lines.h. */
typedef struct {
    int32_t count;
    struct {
        uint64_t cells;
        int32_t shift[SLOPES];
    } rows[WORD_BITS]; /* best from the outside in */
} CrossingRows;

typedef struct {
    uint64_t required[SLOPES];  /* diagonals that must get a piece */
    uint64_t forbidden[SLOPES]; /* diagonals that must not */
} DiagonalCover;

typedef LIST(DiagonalCover) DiagonalCovers;

/* A lower bound on the pieces that the targets take. */
int32_t pieces_for_targets(const CrossingRows *targets);

/* Appends ways, such that every cover of the targets which has at most `pieces` diagonals of each
 * slope, and none that `start` forbids, agrees with exactly one: it has all the diagonals that the
 * way requires, and none that it forbids.
 */
void list_diagonals(const CrossingRows *targets, DiagonalCover start, int32_t pieces,
                    TreeWorker *worker, DiagonalCovers *out);
