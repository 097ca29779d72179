/* Reduces a count of symmetry classes to plain counts. `group` maps the puzzle onto itself. */
#pragma once

#include "core/symmetry.h"
#include "solve/engine.h"

void count_classes(const SolverJob *job, const Symmetries *group, Count *count);
/* Counts, one by one, the lex-leaders: the solutions that come first among their images. */
void count_leaders(const SolverJob *job, const Symmetries *group, Count *count);
