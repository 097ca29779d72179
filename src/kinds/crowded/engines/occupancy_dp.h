/* Counts a small, loose crowd by dynamic programming over the sets of occupied cells. */
#pragma once

#include "kinds/crowded/engines/crowd.h"
#include "solve/count.h"

/* So a set of cells is one word. */
enum { LARGEST_OCCUPANCY_AREA = 64 };

/* The crowd is not broken. Adds to `total`. False, with nothing added, if the table of states would
 * be too large. */
bool count_by_occupancy(const Crowd *crowd, Control *control, mpz_t total, CountStatus *status);
