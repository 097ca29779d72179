/* Takes a layer of the DP one step further. */
#pragma once

#include "solve/frontier/layer.h"

/* False if memory is short, or it is stopped. */
bool layer_advance(const DpProblem *problem, const DpLayer *layer, DpLayer *next);
