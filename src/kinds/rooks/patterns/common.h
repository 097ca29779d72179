/* What the patterns of rooks ask of a position, and the words that they share. */
#pragma once

#include "kinds/chess/segments.h"
#include "kinds/rooks/rooks.h"
#include "solve/hint/pattern.h"

enum { MOST_NEIGHBOURS = 4, MOST_IN_SIGHT = 2 * ROOKS_LONGEST_SIDE };

/* A clue, or a cell to cover, that can do without only one of its free cells. */
typedef struct {
    const Constraint *constraint;
    int32_t cells[MOST_NEIGHBOURS];
    int32_t count;
} Need;

static inline const Grid *board_of(const View *view) {
    return &view->puzzle->board;
}

static inline Literal rook_at(const View *view, int32_t cell) {
    return literal_true(view->model->first_variable[cell]);
}

static inline bool is_free(const View *view, int32_t cell) {
    return cell != NO_CELL && !symbol_is_wall(board_of(view)->at[cell]) &&
           view_is_open(view, rook_at(view, cell));
}

/* NULL if there is none. */
static inline const Constraint *clue_at(const View *view, int32_t cell) {
    return cell != NO_CELL && symbol_is_clue(board_of(view)->at[cell])
               ? view_constraint_at(view, cell)
               : NULL;
}

/* NO_SEGMENT unless the two open cells are in sight of each other, or are one. */
static inline int32_t shared_segment(const View *view, int32_t a, int32_t b) {
    const Segments *segments = view->tables;
    if (segments->across[a] == segments->across[b])
        return segments->across[a];
    return segments->down[a] == segments->down[b] ? segments->down[a] : NO_SEGMENT;
}

static inline bool attacks(const View *view, int32_t a, int32_t b) {
    return a != b && shared_segment(view, a, b) != NO_SEGMENT;
}

/* False if the constraint is not such a need. */
bool read_need(const View *view, const Constraint *constraint, Need *need);
/* The free cells that a rook on `cell` would attack. Returns how many. */
int32_t list_in_sight(const View *view, int32_t cell, int32_t cells[MOST_IN_SIGHT]);

/* Makes a constraint's site the focus, and its free cells evidence. */
void cite(const View *view, const Constraint *constraint, Insight *insight);
/* Cites a need, and says that one of two cells must hold a rook for it. */
void say_choice(const View *view, const Constraint *need, const int32_t cells[2], Insight *insight);
/* "d4 holds a rook, while b4 and c3 stay empty."; rooks must be settled before empty cells. */
void say_outcome(const View *view, Insight *insight);
