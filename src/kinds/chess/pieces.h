/* The chess pieces and what they attack. Nothing blocks an attack. `cells` below is any grid of the
 * board's size. */
#pragma once

#include "core/scene.h"

typedef enum {
    NO_PIECE = -1,
    PIECE_QUEEN,
    PIECE_ROOK,
    PIECE_BISHOP,
    PIECE_KNIGHT,
    PIECE_KING,
    PIECE_COUNT,
} Piece;

/* 'Q', "queen" and "queens". */
char piece_symbol(Piece piece);
const char *piece_singular(Piece piece);
const char *piece_plural(Piece piece);
/* NO_PIECE for any other symbol. */
Piece piece_for_symbol(char symbol);
/* By its singular, its plural or its letter, in any case; else NO_PIECE. */
Piece piece_for_name(const char *name);

/* False for a cell and itself. */
bool piece_attacks(Piece piece, const Grid *cells, int32_t from, int32_t to);
/* Appends the cells that a piece on `from` attacks, which do not include `from`. */
void piece_add_attacked(Piece piece, const Grid *cells, int32_t from, IntList *out);
/* Gives ROLE_COVERED to each cell that a piece of this sort stands on or attacks. */
void piece_shade_attacked(Piece piece, const Grid *position, Scene *scene);
