/* What a player can see on a crowded board beyond one rule at a time. */
#pragma once

#include "solve/hint/pattern.h"

/* Each is the `find` of a Pattern: first about the whole board. */
bool find_tight_army(const View *view, const Constraint *anchor, Insight *insight);
bool find_full_house(const View *view, const Constraint *anchor, Insight *insight);

/* About a line that needs a piece. */
bool find_crossfire(const View *view, const Constraint *line, Insight *insight);
bool find_shared_cells(const View *view, const Constraint *line, Insight *insight);

/* As Teacher.refutes: an army, or all of them together, have too little room. */
bool refute_by_room(const View *view, Insight *insight);
/* As Solver.prunes: the same, or the others leave the knights too little. */
bool prune_by_room(const View *view, int32_t fewest, int32_t most, Insight *insight);
