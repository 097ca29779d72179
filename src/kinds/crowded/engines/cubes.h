/* Cube and conquer. A cube is a knight set with every queen placed. Queens that keep off the set
 * are what SAT is worst at, and the moment bound leaves them few ways; the rest of a cube is easy.
 */
#pragma once

#include "kinds/crowded/engines/decision.h"

/* The `keeps` of a SetFilter whose context is a Decision. Most sets are settled by a short search,
 * so a solution need not wait for the enumeration to end. */
bool set_needs_cubes(void *decision, CrowdBacktracker *backtracker, const KnightSet *set);
/* One turn, which goes on where the last left off; after a change to the bounds, set the
 * queue back to the start. The enumeration is complete. */
void conquer_cubes(Decision *decision);
