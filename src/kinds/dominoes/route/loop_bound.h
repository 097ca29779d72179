/* A bound for the frontier DP: the most that the squares ahead can add, if loops may lie beside the
 * path. Then a frontier is just the set of its links and the number of ends behind it, so the
 * bounds of all frontiers fit in plain arrays, which are filled from the last square back. */
#pragma once

#include "kinds/dominoes/route/frontier.h"

/* Set the first two fields and zero the rest. */
typedef struct {
    Control *control;
    const int32_t *bonuses; /* by square of the grid: for ending the path there */
    size_t bytes;
    int16_t *gains;
    size_t *first; /* by swept square, and one past the last: where its gains begin */
} LoopBound;

/* False if stopped, or if it would be too large. Either way it must be freed. */
bool loop_bound_build(LoopBound *relaxation, const SweepOrder *order);
void loop_bound_free(LoopBound *relaxation);
/* For the frontier before this square. Very negative if nothing fits it. */
int32_t loop_bound_gain(const LoopBound *relaxation, int32_t square, Plugs frontier);
