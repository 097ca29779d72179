/* The chess pieces and what they attack. `cells` below is the board or a position: its walls
 * hold no piece and end a line, and other pieces block nothing. */
#pragma once

#include "core/kind.h"
#include "kinds/symbols.h"

typedef enum {
    NO_PIECE = -1,
    PIECE_QUEEN,
    PIECE_ROOK,
    PIECE_BISHOP,
    PIECE_KNIGHT,
    PIECE_KING,
    PIECE_COUNT,
} Piece;

enum { CHESS_LONGEST_SIDE = 64, COLOURS = 2 };

/* For a kind's table of symbols. */
// clang-format off
#define PIECE_SYMBOLS \
    {"Q", "queen", .roles = AS_PIECE, .figure = FIGURE_QUEEN}, \
    {"R", "rook", .roles = AS_PIECE, .figure = FIGURE_ROOK}, \
    {"B", "bishop", .roles = AS_PIECE, .figure = FIGURE_BISHOP}, \
    {"N", "knight", .roles = AS_PIECE, .figure = FIGURE_KNIGHT}, \
    {"K", "king", .roles = AS_PIECE, .figure = FIGURE_KING}
// clang-format on

/* 'Q', "queen" and "queens". */
char piece_symbol(Piece piece);
const char *piece_singular(Piece piece);
const char *piece_plural(Piece piece);
/* NO_PIECE for any other symbol. */
Piece piece_for_symbol(char symbol);
/* By its singular, its plural or its letter, in any case; else NO_PIECE. */
Piece piece_for_name(const char *name);

static inline bool piece_slides(Piece piece) {
    return piece != PIECE_KNIGHT && piece != PIECE_KING;
}

bool grid_has_walls(const Grid *cells);

static inline int32_t cell_colour(const Grid *cells, int32_t cell) {
    return (cell / cells->width + cell % cells->width) % COLOURS;
}

/* NO_CELL for a wall, as outside the grid. */
static inline int32_t floor_cell(const Grid *cells, int32_t row, int32_t column) {
    const int32_t cell = grid_cell(cells, row, column);
    return cell != NO_CELL && symbol_is_wall(cells->at[cell]) ? NO_CELL : cell;
}

/* As if there were no walls. False for a cell and itself. */
bool piece_attacks(Piece piece, const Grid *cells, int32_t from, int32_t to);
/* Appends the cells that a piece on `from` attacks, which do not include `from`. */
void piece_add_attacked(Piece piece, const Grid *cells, int32_t from, IntList *out);
/* Replaces the list by `from` and then the cells that a piece there attacks. Attacks are mutual, so
 * these are also the cells from which `from` can be covered. */
void piece_list_covered(Piece piece, const Grid *cells, int32_t from, IntList *out);
/* Gives ROLE_COVERED to each cell that a piece of this sort stands on or attacks. */
void piece_shade_attacked(Piece piece, const Grid *position, Scene *scene);
