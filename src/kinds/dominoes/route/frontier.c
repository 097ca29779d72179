#include "kinds/dominoes/route/frontier.h"

#include "core/numbers.h"

static SweepOrder order_by(const PaddedGrid *grid, int32_t along, int32_t across) {
    SweepOrder order = {.along = along, .across = across, .start = -1};
    const bool *open = grid->open;
    const int32_t length = along == 1 ? grid->stride : grid->size / grid->stride;
    for (int32_t i = 0, slot = 0, links = 0; i < grid->size; i++) {
        const int32_t square = i / length * across + i % length * along;
        slot = i % length == 0 ? 0 : slot;
        if (!open[square])
            continue;
        const SweptSquare swept = {square, slot,
                                   open[square - across] * ACROSS + open[square - along] * ALONG,
                                   open[square + across] * ACROSS + open[square + along] * ALONG};
        order.start = square == grid->start ? order.squares.count : order.start;
        LIST_PUSH(&order.squares, swept);
        slot += open[square + across];
        links += link_count(swept.outs) - link_count(swept.ins);
        order.widest = larger(order.widest, links);
    }
    return order;
}

SweepOrder sweep_order(const PaddedGrid *grid) {
    SweepOrder rows = order_by(grid, 1, grid->stride);
    SweepOrder columns = order_by(grid, grid->stride, 1);
    free(rows.widest <= columns.widest ? columns.squares.at : rows.squares.at);
    return rows.widest <= columns.widest ? rows : columns;
}

static Plug link_at(Plugs frontier, int32_t slot) {
    return (Plug)(frontier >> 2 * slot & 3);
}

static Plugs with_link(Plugs frontier, int32_t slot, Plug link) {
    return frontier ^ (Plugs)(link ^ link_at(frontier, slot)) << 2 * slot;
}

static Plugs links_before(Plugs frontier, int32_t slot) {
    return frontier & bits_below(2 * slot);
}

static Plugs insert_slot(Plugs frontier, int32_t slot) {
    return links_before(frontier, slot) | (frontier ^ links_before(frontier, slot)) << 2;
}

/* The slot must be UNUSED. */
static Plugs remove_slot(Plugs frontier, int32_t slot) {
    return links_before(frontier, slot) | (frontier ^ links_before(frontier, slot)) >> 2;
}

static int32_t partner(Plugs frontier, int32_t slot) {
    const int32_t step = link_at(frontier, slot) == OPENS ? 1 : -1;
    for (int32_t depth = 0;; slot += step) {
        depth += (link_at(frontier, slot) == OPENS) - (link_at(frontier, slot) == CLOSES);
        if (depth == 0)
            return slot;
    }
}

/* Leaves the square by these links, if its neighbours allow. The move has both its slots UNUSED. */
static void leave(const SweptSquare *square, PathMove move, Plug across, Plug along,
                  PathMoves *moves) {
    const int32_t slot = square->slot;
    Plugs rest = move.frontier;
    move.exits = (across != UNUSED ? ACROSS : 0) | (along != UNUSED ? ALONG : 0);
    if ((move.exits & ~(uint32_t)square->outs) != 0)
        return;
    rest = square->outs & ALONG ? with_link(rest, slot + 1, along) : remove_slot(rest, slot + 1);
    move.frontier = square->outs & ACROSS ? with_link(rest, slot, across) : remove_slot(rest, slot);
    moves->at[moves->count++] = move;
}

/* The pieces that enter by these two links meet in the square, and their other ends become
 * partners. Where the path ends in the square, one of the two is a TAIL of its own making. */
static void pass(const SweptSquare *square, Plugs frontier, bool ends, PathMoves *moves) {
    const int32_t slot = square->slot;
    const Plug first = link_at(frontier, slot);
    const Plug second = link_at(frontier, slot + 1);
    PathMove move = {.frontier = with_link(with_link(frontier, slot, UNUSED), slot + 1, UNUSED),
                     .used = true,
                     .ends = ends};
    if (first == UNUSED && second == UNUSED) {
        leave(square, (PathMove){.frontier = frontier}, UNUSED, UNUSED, moves);
        leave(square, move, OPENS, CLOSES, moves);
    } else if (first == UNUSED || second == UNUSED) {
        leave(square, move, first | second, UNUSED, moves);
        leave(square, move, UNUSED, first | second, moves);
    } else if (first == TAIL && second == TAIL) {
        move.finishes = true;
        if (move.frontier == 0) /* no other piece is left */
            moves->at[moves->count++] = move;
    } else if (first != OPENS || second != CLOSES) { /* those two would close a loop */
        if (first == TAIL || (first == OPENS && second == OPENS))
            move.frontier = with_link(move.frontier, partner(frontier, slot + 1), first);
        else if (second != OPENS)
            move.frontier = with_link(move.frontier, partner(frontier, slot), second);
        leave(square, move, UNUSED, UNUSED, moves);
    }
}

void find_path_moves(const SweepOrder *order, int32_t index, Plugs frontier, PathMoves *moves) {
    const SweptSquare *square = &order->squares.at[index];
    const int32_t slot = square->slot;
    if ((square->ins & ALONG) == 0)
        frontier = insert_slot(frontier, slot);
    if ((square->ins & ACROSS) == 0)
        frontier = insert_slot(frontier, slot + 1);
    const int32_t spare = link_at(frontier, slot) == UNUSED ? slot : slot + 1;
    moves->count = 0;
    if (link_at(frontier, spare) == UNUSED && tails(frontier) + (index < order->start) < 2)
        pass(square, with_link(frontier, spare, TAIL), true, moves);
    if (index != order->start)
        pass(square, frontier, false, moves);
}
