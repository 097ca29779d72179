/* Large-neighbourhood search. The solutions that differ from a known one only within some small
 * windows are in reach of the DP on any board, which gives lower bounds and better solutions. */
#pragma once

#include "core/random.h"
#include "solve/component.h"

/* Adds to an empty histogram some of the solutions near `solution`. */
void count_neighbourhood(const Component *component, const Value *solution, Control *control,
                         Histogram *histogram);
/* Changes `solution` to one that meets the goal no worse. */
void improve_in_neighbourhood(const Component *component, Goal goal, Random *random,
                              Control *control, Value *solution);
