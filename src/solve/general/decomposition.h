/* A puzzle's position, split into regions. */
#pragma once

#include "core/symmetry.h"
#include "solve/general/component.h"

typedef struct {
    Region whole;
    Split split;
} Dissection;

/* Admits only the solutions that `fixed_by` maps onto themselves. */
Dissection dissect(const Puzzle *puzzle, Transform fixed_by, Control *control);
void dissection_free(Dissection *job);
