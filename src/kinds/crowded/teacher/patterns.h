/* Each is the `find` of a Pattern. */
#pragma once

#include "solve/hint/pattern.h"

/* About the whole board. */
bool find_tight_army(const View *view, const Constraint *anchor, Insight *insight);
bool find_full_house(const View *view, const Constraint *anchor, Insight *insight);

/* About a line that needs a piece. */
bool find_crossfire(const View *view, const Constraint *line, Insight *insight);
bool find_shared_cells(const View *view, const Constraint *line, Insight *insight);
