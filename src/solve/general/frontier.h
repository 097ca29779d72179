/* Sweeps a region, if it is narrow enough. */
#pragma once

#include "solve/frontier/program.h"

typedef enum {
    EFFORT_QUICK, /* gives up unless it takes well under a millisecond for each variable */
    EFFORT_FAIR,  /* gives up unless it looks like a minute at most */
    EFFORT_FULL,  /* takes as long as it needs, unless the region is hopelessly wide */
} Effort;

/* A quick estimate of the states in all layers. */
double region_sweep_cost(const Region *region, Control *control);
/* False, with nothing to free, if the region is too wide for the effort. */
bool plan_region(const Region *region, Effort effort, Control *control, SweepPlan *plan);
/* Adds to an empty census, with examples as region_pack() makes them. If it returns false, the
 * census covers only some of the solutions. */
bool sweep_region(const Region *region, Effort effort, const Watcher *watcher, Control *control,
                  Census *census);
