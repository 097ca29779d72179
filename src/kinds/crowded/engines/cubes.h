/* Cube and conquer. A cube is a knight set with every queen placed. Queens that keep off the set
 * are what SAT is worst at, and the moment bound leaves them few ways; the rest of a cube is easy.
 */
#pragma once

#include "kinds/crowded/engines/decision.h"

/* One turn, which goes on where the last left off. The enumeration is complete. */
void conquer_cubes(Decision *decision);
