/* Reduces counts of symmetry classes, and of parts, to plain counts of whole positions. `group`
 * maps the puzzle onto itself. */
#pragma once

#include "core/symmetry.h"
#include "solve/engine.h"

void count_classes(const SolverJob *job, const Symmetries *group, Count *count);
/* Counts, one by one, the lex-leaders: the solutions that come first among their images. */
void count_leaders(const SolverJob *job, const Symmetries *group, Count *count);

/* Counts the classes of one part, by cube and conquer. */
void count_part(const SolverJob *job, const Symmetries *group, Count *count);
