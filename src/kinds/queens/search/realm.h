/* A position as bitboards: what the searches start from. They only read it, from any thread. */
#pragma once

#include "core/symmetry.h"
#include "kinds/chess/pieces.h"
#include "kinds/queens/search/popcounts.h"

#include <stddef.h>

typedef struct {
    int32_t fewest;
    int32_t most;
} Range;

static inline int32_t range_nearest(Range range, int32_t number) {
    return clamp(number, range.fewest, range.most);
}

/* How far the covering has come. The pieces that are still to come go on `free` cells, and so a
 * completion is a subset of those, none attacking another, that covers `open`. */
typedef struct {
    uint64_t open[MOST_WORDS]; /* not covered yet */
    uint64_t free[MOST_WORDS]; /* open, and not ruled out */
} Coverage;

typedef struct {
    Piece piece;
    const Grid *position; /* the puzzle's own */
    int32_t words;        /* in a set of cells */
    uint64_t *reach;      /* by cell: the set of itself and those it attacks */
    ReachTable table;     /* the same, for `popcounts` */
    const Popcounts *popcounts;

    Coverage start;
    int32_t standing; /* pieces on the board */
    bool broken;      /* two of them attack each other, or one is of another sort */
    Symmetries symmetries;
    int16_t *images; /* by symmetry, then cell */
} Realm;

/* The size of its tables. */
size_t realm_bytes(const Puzzle *puzzle);
Realm realm_new(const Puzzle *puzzle);
void realm_free(Realm *realm);
/* Starts from another position of the same size, which it keeps a pointer to. Drops symmetry. */
void realm_set_position(Realm *realm, const Grid *position);

static inline const uint64_t *realm_reach(const Realm *realm, int32_t cell) {
    return realm->reach + (ptrdiff_t)cell * realm->words;
}

/* By cell: where the symmetry with this index takes it. */
static inline const int16_t *realm_images(const Realm *realm, int32_t symmetry) {
    return realm->images + symmetry * realm->words * WORD_BITS;
}

/* Orders the image of some cells under a symmetry against the cells themselves, as strcmp(). */
int32_t realm_compare_image(const Realm *realm, int32_t symmetry, const IntList *cells);

static inline bool piece_slides(Piece piece) {
    return piece != PIECE_KNIGHT && piece != PIECE_KING;
}

void copy_cells(IntList *to, const IntList *from);
/* The position with pieces added on `cells`, and without its marks. */
Grid realm_complete(const Realm *realm, const IntList *cells);
