/* Lists every shape that may hold a solution, one of each class, a spell of work at a time. */
#pragma once

#include "kinds/crowded/search/shapes.h"

typedef struct Catalogue Catalogue;

typedef enum { CATALOGUE_UNFINISHED, CATALOGUE_COMPLETE, CATALOGUE_TOO_MANY } CatalogueState;

/* The crowd must outlive it. `symmetries` are the crowd's, or some of them. */
Catalogue *catalogue_new(const Crowd *crowd, const Symmetries *symmetries, Control *control);
void catalogue_free(Catalogue *catalogue);

/* Goes on for that much effort on each of `threads`: never fewer than before, nor more than the
 * control's. */
CatalogueState catalogue_advance(Catalogue *catalogue, int64_t effort, int32_t threads);
/* Once complete. They and their order do not depend on the number of threads. */
const ShapeList *catalogue_shapes(const Catalogue *catalogue);
