/* Patterns in which a piece must stand on one of a few places, so that no other may attack too many
 * of them. Each is a Pattern.find. */
#pragma once

#include "solve/hint/pattern.h"

/* For a cell to cover, or a line to fill, with few places left; and with a few more. */
bool find_cover_crossfire(const View *view, const Constraint *anchor, Insight *insight);
bool find_wide_crossfire(const View *view, const Constraint *anchor, Insight *insight);
/* For a clue. */
bool find_opposite_sides(const View *view, const Constraint *clue, Insight *insight);
bool find_clue_crossfire(const View *view, const Constraint *clue, Insight *insight);
