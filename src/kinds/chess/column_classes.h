/* The frontier DP for rooks on wide open boards. It passes the segments that run across, here
 * called rows, one at a time. The segments that run down, here columns, join one equivalence class
 * as soon as the rows still to come cannot tell them apart. Its members are then interchangeable,
 * so of a class it remembers only how many hold a rook, and how many owe one as they cross an empty
 * row. */
#pragma once

#include "core/symmetry.h"
#include "kinds/chess/segments.h"
#include "solve/frontier/automaton.h"

enum { NO_CLASS = -1, NO_SLOT = -1 };

typedef struct {
    int32_t slot; /* of the state */
    int32_t needs;
    int32_t remaining; /* of its cells, after this one */
} ClueUse;

/* The columns that meet one row alike, and all later rows too. */
typedef struct {
    int32_t size;
    int32_t joins; /* the class that they belong to next; or NO_CLASS */
    int32_t rows_after;
    int32_t cell;  /* one of those where they meet the row */
    int32_t first; /* the class of its row that is taken first */
    bool last;     /* of the row's classes */
    bool placeable;
    int32_t slot;
    ClueUse clues[DIRECTION_COUNT];
    int32_t clue_count;
} ColumnClass;

typedef struct {
    Grid position;
    Transform transform; /* none or the transposition, which made `position` and undoes itself */
    Segments segments;
    int32_t rooks;         /* placed already */
    LIST(ColumnClass) all; /* taken from the last to the first */
    int32_t *class_of;     /* by cell, or NO_CLASS */
    int32_t slots;
    double cost; /* an estimate of the states in all layers */
} ColumnClasses;

/* Slots of so many bits, two counts in each, share a word. */
enum { SLOTS_PER_WORD = 3, COUNT_BITS = 10 };

/* Walls are so few that many columns stay alike. */
bool is_wide_open(const Grid *position);
/* False, with nothing to free, if the board is too crowded or too wide for it, or if the position
 * breaks a rule. */
bool column_classes_plan(const Grid *position, ColumnClasses *classes);
void column_classes_free(ColumnClasses *classes);
