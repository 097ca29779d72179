/* What a partial assignment to the model leaves room for, in words a player can check. */
#pragma once

#include "kinds/crowded/engines/candidates.h"
#include "solve/propagator.h"

/* `by_goal` is as for crowd_new(). */
Crowd crowd_of_state(const Puzzle *puzzle, const Propagator *state, int32_t by_goal);

/* "three rooks" */
void say_counted(int32_t count, const char *noun, Text *out);
/* "Rooks can still go only in rows 1, 3 and 4, one to a row" */
void say_groups(const Army *army, int32_t split, Text *out);
void add_place_cells(const Army *army, SiteList *cells);

/* The empty cells that some missing piece may take; `cells` may be NULL. */
int32_t usable_cells(const Crowd *crowd, SiteList *cells);
int32_t missing_pieces(const Crowd *crowd);

/* True if an army, or all of them together, have too little room. Then it appends the reason and
 * the cells it speaks of, unless `why` is NULL. */
bool crowd_lacks_room(const Crowd *crowd, Text *why, SiteList *cells);
