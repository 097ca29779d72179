/* What a player can see in M-Queens beyond one rule at a time. The view's tables are a Bitboard. */
#pragma once

#include "kinds/chess/clues.h"

/* Each is a Pattern.find. First those in which a piece must stand on one of a few places, so that
 * no other may attack too many of them: for a cell to cover or a line to fill, with few places left
 * and with a few more; and for a clue. */
bool find_cover_crossfire(const View *view, const Constraint *anchor, Insight *insight);
bool find_wide_crossfire(const View *view, const Constraint *anchor, Insight *insight);
bool find_opposite_sides(const View *view, const Constraint *clue, Insight *insight);
bool find_clue_crossfire(const View *view, const Constraint *clue, Insight *insight);

/* These count the pieces that are left. */
bool find_last_piece(const View *view, const Constraint *anchor, Insight *insight);
bool find_far_apart(const View *view, const Constraint *anchor, Insight *insight);
bool find_fair_share(const View *view, const Constraint *anchor, Insight *insight);

/* As Solver.prunes. */
bool prune_by_bounds(const View *view, int32_t fewest, int32_t most, Insight *why);
/* As Teacher.refutes: by only the bounds that a player can see on this board. */
bool refute_by_bounds(const View *view, Insight *why);

static inline void settle_empty(const View *view, int32_t cell, Insight *insight) {
    insight_settle(insight, view, literal_not(piece_literal(view->model, cell)));
}
