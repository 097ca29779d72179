/* The cells open to one army, and how many of its pieces they can hold.
 *
 * A search may be given a shape: a set of cells, no two a knight's move apart, that is kept for
 * the knights. Its cells are dear to the other armies, which may take only so many of them. */
#pragma once

#include "kinds/chess/matching.h"
#include "kinds/crowded/search/crowd.h"

/* The board is split in two ways into groups that hold one piece at most: rows and columns for
 * queens and rooks, the two sets of diagonals for bishops, and two tilings by blocks for kings.
 * Knights have the pairs of one matching. */
enum { SPLITS = 2, NO_ROOM = 1 << 20 };

typedef struct {
    int16_t cell;
    int16_t group[SPLITS];
    uint8_t row;
    uint8_t column;
    bool dear;
} Place;

typedef struct {
    Place *at;
    int32_t count;
} Places;

/* One army's places, and room to measure them in. */
typedef struct {
    Piece piece;
    int32_t width;
    int32_t height;
    int32_t groups; /* more than any group's number */
    Places places;
    int16_t *sizes[SPLITS]; /* by group; see field_count_groups() */
    int32_t live[SPLITS];
    Matching matching;
} Field;

Field field_new(const Grid *cells, Piece piece);
void field_free(Field *field);
/* Lists the cells that are open now. `shape` is by cell, or NULL. */
void field_survey(Field *field, const Crowd *crowd, const bool *shape);
/* Counts some of the field's places by group, and the groups that have any. */
void field_count_groups(Field *field, Places places);
/* A lower bound on how many of `pieces` stand on dear places; NO_ROOM if they cannot fit. */
int32_t field_least_cost(Field *field, Places places, int32_t pieces);
/* False if the pieces cannot fit with at most `budget` on dear places. */
bool field_may_hold(Field *field, Places places, int32_t pieces, int32_t budget);

static inline bool places_clash(Piece piece, const Place *a, const Place *b) {
    const int32_t rows = abs(a->row - b->row);
    const int32_t columns = abs(a->column - b->column);
    if (piece == PIECE_KNIGHT)
        return rows * columns == 2;
    if (piece == PIECE_KING)
        return (rows <= 1) & (columns <= 1);
    return (a->group[0] == b->group[0]) | (a->group[1] == b->group[1]) |
           ((piece == PIECE_QUEEN) & (rows == columns));
}

/* Links each open cell of one colour, on the left, to the open cells a knight's move away. */
void link_knights(Matching *matching, const Crowd *crowd, int32_t colour);

static inline int32_t cell_colour(const Grid *cells, int32_t cell) {
    return (cell / cells->width + cell % cells->width) % 2;
}
