/* The search for a puzzle with a model. */
#pragma once

#include "solve/search/run.h"

/* False if the Control stopped it. */
bool search_model(SearchRun *run);
