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

/* Appends every way to require at most `pieces` diagonals of each slope so that they cover the
 * targets, forbidding at least those of `start`. No set of diagonals agrees with two of the ways.
 */
void list_diagonals(const CrossingRows *targets, DiagonalCover start, int32_t pieces,
                    TreeWorker *worker, DiagonalCovers *out);
