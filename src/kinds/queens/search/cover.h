/* Finds the completions for any piece and any range, by covering one cell after another. */
#pragma once

#include "kinds/queens/search/hunt.h"

/* An Engine that needs no plan. */
void search_covers(const void *plan, Share share, Hunter *hunter);
