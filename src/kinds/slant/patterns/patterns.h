/* What a player of Slant learns to see. Each is the `find` of a Pattern, anchored at a clue. */
#pragma once

#include "solve/hint/pattern.h"

bool find_clue_pair(const View *view, const Constraint *clue, Insight *insight);
bool find_diagonal_ones(const View *view, const Constraint *clue, Insight *insight);
bool find_dead_end(const View *view, const Constraint *clue, Insight *insight);
bool find_clue_loop(const View *view, const Constraint *clue, Insight *insight);
