/* Reduces the count of one part to counts of whole positions. */
#pragma once

#include "core/symmetry.h"
#include "solve/engine.h"

/* Counts classes under `group`, which maps the puzzle onto itself. */
void count_part(const SolverJob *job, const Symmetries *group, Count *count);
