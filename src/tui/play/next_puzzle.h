/* Which puzzle follows the one in play. */
#pragma once

#include "store/records.h"

/* The first of its kind in the library that is not solved, looking on from the present one. */
bool find_next_puzzle(const Records *records, const Puzzle *present, Puzzle *next);
