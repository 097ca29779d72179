/* Counts a region's solutions one by one, on all threads: the last resort, in next to no memory. */
#pragma once

#include "solve/general/component.h"

/* Adds to an empty census. If it returns false, the census covers only some of the solutions. */
bool enumerate_region(const Region *region, const Watcher *watcher, Control *control,
                      Census *census);
