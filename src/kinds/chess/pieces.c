#include "kinds/chess/pieces.h"

#include <strings.h>

typedef struct {
    int8_t down;
    int8_t right;
} Stride;

/* The four along lines come first, then the four along diagonals. */
static const Stride NEIGHBOURS[] = {{0, 1}, {1, 0},  {0, -1},  {-1, 0},
                                    {1, 1}, {1, -1}, {-1, -1}, {-1, 1}};
static const Stride LEAPS[] = {{1, 2},   {2, 1},   {2, -1}, {1, -2},
                               {-1, -2}, {-2, -1}, {-2, 1}, {-1, 2}};

static const struct {
    const char *singular;
    const char *plural;
    const Stride *strides;
    int32_t stride_count;
    char symbol;
} PIECES[PIECE_COUNT] = {
    [PIECE_QUEEN] = {"queen", "queens", NEIGHBOURS, 8, 'Q'},
    [PIECE_ROOK] = {"rook", "rooks", NEIGHBOURS, 4, 'R'},
    [PIECE_BISHOP] = {"bishop", "bishops", NEIGHBOURS + 4, 4, 'B'},
    [PIECE_KNIGHT] = {"knight", "knights", LEAPS, 8, 'N'},
    [PIECE_KING] = {"king", "kings", NEIGHBOURS, 8, 'K'},
};

char piece_symbol(Piece piece) {
    return PIECES[piece].symbol;
}

const char *piece_singular(Piece piece) {
    return PIECES[piece].singular;
}

const char *piece_plural(Piece piece) {
    return PIECES[piece].plural;
}

Piece piece_for_symbol(char symbol) {
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        if (PIECES[piece].symbol == symbol)
            return piece;
    return NO_PIECE;
}

Piece piece_for_name(const char *name) {
    if (name[0] != '\0' && name[1] == '\0')
        return piece_for_symbol(upper_case(name[0]));
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        if (strcasecmp(name, PIECES[piece].singular) == 0 ||
            strcasecmp(name, PIECES[piece].plural) == 0)
            return piece;
    return NO_PIECE;
}

bool grid_has_walls(const Grid *cells) {
    for (int32_t cell = 0; cell < grid_area(cells); cell++)
        if (symbol_is_wall(cells->at[cell]))
            return true;
    return false;
}

bool piece_attacks(Piece piece, const Grid *cells, int32_t from, int32_t to) {
    if (from == to)
        return false;
    const int32_t rows = abs(from / cells->width - to / cells->width);
    const int32_t columns = abs(from % cells->width - to % cells->width);
    switch (piece) {
    case PIECE_QUEEN:
        return rows == 0 || columns == 0 || rows == columns;
    case PIECE_ROOK:
        return rows == 0 || columns == 0;
    case PIECE_BISHOP:
        return rows == columns;
    case PIECE_KNIGHT:
        return rows * columns == 2;
    default:
        return rows <= 1 && columns <= 1;
    }
}

static int32_t step(const Grid *cells, int32_t cell, Stride stride) {
    return floor_cell(cells, cell / cells->width + stride.down, cell % cells->width + stride.right);
}

void piece_add_attacked(Piece piece, const Grid *cells, int32_t from, IntList *out) {
    for (int32_t i = 0; i < PIECES[piece].stride_count; i++) {
        const Stride stride = PIECES[piece].strides[i];
        for (int32_t cell = step(cells, from, stride); cell != NO_CELL;
             cell = piece_slides(piece) ? step(cells, cell, stride) : NO_CELL)
            LIST_PUSH(out, cell);
    }
}

void piece_list_covered(Piece piece, const Grid *cells, int32_t from, IntList *out) {
    out->count = 0;
    LIST_PUSH(out, from);
    piece_add_attacked(piece, cells, from, out);
}

void piece_shade_attacked(Piece piece, const Grid *position, Scene *scene) {
    SiteList covered = {0};
    for (int32_t cell = 0; cell < grid_area(position); cell++) {
        if (position->at[cell] == piece_symbol(piece)) {
            piece_list_covered(piece, position, cell, &covered);
            scene_add_role(scene, &covered, ROLE_COVERED);
        }
    }
    LIST_FREE(&covered);
}
