/* Reduces a count of classes, or of a part, to plain counts. */
#pragma once

#include "core/symmetry.h"
#include "solve/count.h"

/* Replaces a goal of fewest or most by the number that is best, and notes it in `count`. False if
 * that leaves nothing to count, and then `count` says why. */
bool fix_optimum(Puzzle *puzzle, Control *control, Count *count);

/* list_solutions_by(), for solutions that are only counted and that nobody sees. */
CountStatus list_unverified(const char *method, const Puzzle *puzzle, Control *control,
                            Visitor visit, void *context);

/* `group` maps the puzzle onto itself. */
void count_classes(const Puzzle *puzzle, const Symmetries *group, const CountOptions *options,
                   Control *control, Count *count);
/* Counts, one by one, the solutions that come first among their images. */
void count_leaders(const Puzzle *puzzle, const Symmetries *group, const CountOptions *options,
                   Control *control, Count *count);

void count_part(const Puzzle *puzzle, const Symmetries *group, const CountOptions *options,
                Control *control, Count *count);
