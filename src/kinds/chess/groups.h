/* Groups of cells that all attack each other, and so hold one piece of a sort at most. Every attack
 * lies within some group. */
#pragma once

#include "kinds/chess/pieces.h"
#include "solve/model.h"

typedef enum {
    GROUP_ROW,
    GROUP_COLUMN,
    GROUP_FALLING, /* a diagonal that runs down to the right */
    GROUP_RISING,
    GROUP_LEAP,  /* two cells a knight's move apart */
    GROUP_BLOCK, /* two by two, or less at walls or on a board one cell wide */
    GROUP_SHAPES,
} GroupShape;

/* `group` is only lent; its cells ascend. */
typedef void (*GroupVisitor)(void *context, GroupShape shape, const IntList *group);

/* Visits the piece's groups, shape by shape; a line of a single cell is one too. */
void visit_groups(Piece piece, const Grid *cells, GroupVisitor visit, void *context);

/* For a kind's build_model(): no two such pieces attack each other. `piece_at` is by cell,
 * and NO_LITERAL on a wall. */
void forbid_attacks(Model *model, Piece piece, const Literal *piece_at);
