#include "kinds/rooks/engines/matching.h"

#include "kinds/chess/matching.h"
#include "kinds/rooks/rooks.h"
#include "kinds/rooks/segments.h"

static bool is_beside_zero(const Grid *position, int32_t cell) {
    for (Direction side = RIGHT; side < DIRECTION_COUNT; side++) {
        const int32_t beside = grid_neighbour(position, cell, side);
        if (beside != NO_CELL && position->at[beside] == '0')
            return true;
    }
    return false;
}

/* The most further rooks, on the cells that no rook attacks yet. */
static Matching match_segments(const Grid *position, const Segments *segments) {
    Matching matching = matching_new(segments->all.count);
    for (int32_t cell = 0; cell < grid_area(position); cell++) {
        if (position->at[cell] == SYMBOL_ROOK) {
            matching_remove(&matching, segments->across[cell]);
            matching_remove(&matching, segments->down[cell]);
        } else if (position->at[cell] == SYMBOL_EMPTY && !is_beside_zero(position, cell)) {
            matching_link(&matching, segments->across[cell], segments->down[cell]);
        }
    }
    matching_grow(&matching);
    return matching;
}

/* The matched cells share no segment, so one further rook covers two of them at most. */
RookBounds rook_bounds(const Grid *position) {
    Segments segments = segments_new(position);
    Matching matching = match_segments(position, &segments);
    const int32_t placed = grid_count(position, SYMBOL_ROOK);
    const RookBounds bounds = {.fewest = placed + (matching.pairs + 1) / 2,
                               .most = placed + matching.pairs,
                               .fullest = grid_copy(position)};
    for (int32_t cell = 0; cell < grid_area(position); cell++)
        if (position->at[cell] == SYMBOL_EMPTY &&
            matching.right_of[segments.across[cell]] == segments.down[cell])
            bounds.fullest.at[cell] = SYMBOL_ROOK;
    matching_free(&matching);
    segments_free(&segments);
    return bounds;
}
