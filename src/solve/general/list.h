/* Lists the solutions of any puzzle with a model. */
#pragma once

#include "solve/engine.h"

CountStatus list_by_model(const SolverJob *job);
