/* Set-cover branch and bound, for any piece and any range. Some piece must cover each uncovered
 * cell, so it branches on the free cells that cover one, and cuts by the bounds of bounds.h. */
#pragma once

#include "kinds/queens/engines/tree.h"

void walk_set_cover(TreeSlice slice, TreeWorker *worker);
