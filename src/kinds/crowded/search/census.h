/* Lists every shape that may hold a solution, one of each class, a spell of work at a time. */
#pragma once

#include "kinds/crowded/search/shapes.h"

typedef struct Census Census;

typedef enum { CENSUS_UNFINISHED, CENSUS_COMPLETE, CENSUS_TOO_MANY } CensusState;

/* The crowd must outlive it. `symmetries` are the crowd's, or some of them. */
Census *census_new(const Crowd *crowd, const Symmetries *symmetries, Control *control);
void census_free(Census *census);

/* Goes on for that much effort on each of `threads`: never fewer than before, nor more than the
 * control's. */
CensusState census_advance(Census *census, int64_t effort, int32_t threads);
/* Once complete. They and their order do not depend on the number of threads. */
const ShapeList *census_shapes(const Census *census);
