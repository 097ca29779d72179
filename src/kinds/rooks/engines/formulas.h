/* Formulas for a board whose rows are all equal, or whose columns are. */
#pragma once

#include "solve/count.h"

/* Counts the whole, with no limit. False unless there are three or more such lines; with fewer,
 * every permutation of them is a reflection of the board. */
bool count_stripes(const Puzzle *puzzle, Classes classes, Count *count);
