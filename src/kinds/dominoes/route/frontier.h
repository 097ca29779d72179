/* Frontier dynamic programming over the paths of a grid, square by square and line by line. All
 * that the later squares need to know of the earlier ones is which links across the frontier the
 * path uses, and how its pieces join them. Pieces cannot cross, so the links pair up like brackets.
 */
#pragma once

#include "core/bits.h"
#include "kinds/dominoes/route/padded_grid.h"

/* Two bits for each link across the frontier, in order: a Plug. */
typedef uint64_t Plugs;
typedef enum { UNUSED, OPENS, CLOSES, TAIL /* its piece holds an end of the path */ } Plug;

enum { MOST_LINKS = 30 };

/* The bits of a square's links. */
enum { ACROSS = 1, ALONG = 2 };

typedef struct {
    int32_t square;
    int32_t slot; /* where its links in, and then its links out, begin */
    int32_t ins;  /* the links that it can have, from earlier squares and to later ones */
    int32_t outs;
} SweptSquare;

typedef struct {
    LIST(SweptSquare) squares;
    int32_t along; /* the step within a line */
    int32_t across;
    int32_t start;  /* the index of the grid's start, or -1 */
    int32_t widest; /* the most links that ever cross the frontier */
} SweepOrder;

/* One way for the path to treat a square. */
typedef struct {
    Plugs frontier; /* after it */
    uint32_t exits; /* the links out that it takes */
    bool used;
    bool ends;     /* it is an end of the path */
    bool finishes; /* it makes the path whole, so no frontier follows */
} PathMove;

typedef struct {
    PathMove at[4];
    int32_t count;
} PathMoves;

static inline int32_t link_count(int32_t bits) {
    return (bits + 1) / 2;
}

static inline int32_t tails(Plugs frontier) {
    return count_bits(frontier & frontier >> 1 & 0x5555555555555555U);
}

/* By rows or by columns, whichever is narrower. The caller frees its squares. */
SweepOrder sweep_order(const PaddedGrid *grid);
/* From the frontier before the square of this index. The order is at most MOST_LINKS wide. */
void find_path_moves(const SweepOrder *order, int32_t index, Plugs frontier, PathMoves *moves);
