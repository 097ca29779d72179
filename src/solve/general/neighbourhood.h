/* The solutions that differ from a known one only within some small windows on the board. Those
 * can be swept however large the region is, which gives lower bounds and better solutions. */
#pragma once

#include "core/random.h"
#include "solve/general/component.h"

/* Adds to an empty census some of the solutions near `solution`. */
void count_nearby(const Region *region, const Value *solution, Control *control, Census *census);
/* Changes `solution` to one that meets the goal no worse. */
void steer_nearby(const Region *region, Goal goal, Random *random, Control *control,
                  Value *solution);
