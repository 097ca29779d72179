/* Runs the DP on a component, if it is narrow enough. */
#pragma once

#include "solve/frontier/dp.h"
#include "solve/frontier/program.h"

typedef enum {
    DP_QUICK, /* gives up unless it takes well under a millisecond for each variable */
    DP_FAIR,  /* gives up unless it looks like a minute at most */
    DP_FULL,  /* takes as long as it needs, unless the component is hopelessly wide */
} DpEffort;

/* A quick estimate of the states in all layers. */
double component_dp_cost(const Component *component, Control *control);
/* False, with nothing to free, if the component is too wide for the effort. */
bool component_compile(const Component *component, DpEffort effort, Control *control,
                       StateProgram *program);
/* Adds to an empty histogram, with witnesses as component_pack() makes them. If it returns false,
 * the histogram covers only some of the solutions. */
bool component_dp(const Component *component, DpEffort effort, const DpObserver *observer,
                  Control *control, Histogram *histogram);
