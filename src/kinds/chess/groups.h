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

/* Goes through a piece's groups, shape by shape. Set the first two fields and zero the rest. */
typedef struct {
    Piece piece;
    const Grid *board;
    GroupShape shape;
    int32_t starts;                    /* how many have been tried for this shape */
    int32_t count;                     /* a line of a single cell is a group too */
    int32_t cells[CHESS_LONGEST_SIDE]; /* ascending */
} AttackGroup;

/* False if none is left. */
bool next_group(AttackGroup *group);

/* For a kind's build_model(): adds the constraint that from `low` to `high` of the cells hold its
 * `piece`, for which each has a variable. */
void constrain_cells(Model *model, Constraint constraint, Span cells);
/* No two such pieces attack each other. */
void forbid_attacks(Model *model, Piece piece, const Grid *board);
/* Some cell of the group holds the piece. */
void require_group(Model *model, const Rule *rule, const AttackGroup *group);
