/* Decides whether a crowd can be completed, by a portfolio of methods. */
#pragma once

#include "kinds/crowded/engines/decision.h"

/* If solved, `solution` is the caller's to free. */
Outcome decide_crowd(const Crowd *crowd, CrowdQuery *query, Grid *solution);
/* False if bounds alone show that it cannot. */
bool crowd_passes_bounds(const Crowd *crowd, Control *control);
