/* Counts a component's solutions one by one, on all threads: the last resort, in next to no memory.
 */
#pragma once

#include "solve/component.h"

/* Adds to an empty histogram. If it returns false, the histogram covers only some of the solutions.
 */
bool enumerate_component(const Component *component, const DpObserver *observer, Control *control,
                         Histogram *histogram);
