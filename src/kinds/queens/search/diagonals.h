/* The ways to cover some cells of one colour with the diagonals of a few pieces. */
#pragma once

#include "kinds/queens/search/hunt.h"
#include "kinds/queens/search/lines.h"

/* Cells, row by row. Shifting a row's cells gives their diagonals, as in lines.h. */
typedef struct {
    int32_t count;
    struct {
        uint64_t cells;
        int32_t shift[SLOPES];
    } rows[WORD_BITS]; /* best from the outside in */
} Targets;

typedef struct {
    uint64_t owed[SLOPES];   /* diagonals that must get a piece */
    uint64_t barred[SLOPES]; /* diagonals that must not */
} Diagonals;

typedef LIST(Diagonals) DiagonalsList;

/* A lower bound on the pieces that the targets take. */
int32_t pieces_for_targets(const Targets *targets);

/* Appends every way to owe at most `pieces` diagonals of each slope so that they cover the targets,
 * barring at least those of `start`. No set of diagonals agrees with two of the ways. */
void list_diagonals(const Targets *targets, Diagonals start, int32_t pieces, Hunter *hunter,
                    DiagonalsList *out);
