/* The general method, for any kind with a model: settle what is forced, split the rest into
 * independent regions, and sweep or search each. Any position, any goal. A kind's Solver may call
 * these for the cases that its own methods do not suit. */
#pragma once

#include "core/symmetry.h"
#include "solve/count.h"

/* `limit` is 0 for none. */
void general_count(const Puzzle *puzzle, uint64_t limit, Control *control, Count *count);
/* Only the solutions that a symmetry of the puzzle maps onto themselves. */
void general_count_fixed(const Puzzle *puzzle, Transform transform, Control *control, Count *count);
/* One part, by a sweep. Under fewest or most, it counts the best of that part. False, whatever the
 * threads and the memory, if the puzzle is too wide for that; with a NULL `count` it only asks. */
bool general_count_part(const Puzzle *puzzle, int32_t part, int32_t parts, Control *control,
                        Count *count);
/* Roughly how many states its sweeps would pass through; infinite if there is no hope. */
double general_sweep_cost(const Puzzle *puzzle, Control *control);
Answer general_solve(const Puzzle *puzzle, Control *control);
CountStatus general_list(const Puzzle *puzzle, Control *control, Visitor visit, void *context);
