/* What a player of rooks learns to see across two clues, or a clue and a cell. Each is the `find`
 * of a Pattern, and View.tables holds the board's Segments. */
#pragma once

#include "solve/hint/pattern.h"

/* These are anchored at a clue. */
bool find_clue_corners(const View *view, const Constraint *clue, Insight *insight);
bool find_diagonal_clues(const View *view, const Constraint *clue, Insight *insight);
bool find_corner_to_cover(const View *view, const Constraint *clue, Insight *insight);
bool find_facing_clues(const View *view, const Constraint *clue, Insight *insight);
/* This one at a cell to be covered. */
bool find_two_places(const View *view, const Constraint *cover, Insight *insight);
/* These at either. */
bool find_either_way(const View *view, const Constraint *anchor, Insight *insight);
bool find_rivals(const View *view, const Constraint *anchor, Insight *insight);
