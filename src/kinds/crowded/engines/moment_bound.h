/* A second-moment bound: why queens cannot nearly all stand on one colour.
 *
 * Measured from the centre, every cell has (x + y)^2 + (x - y)^2 = 2x^2 + 2y^2. No two queens share
 * a line. So summed over the queens, the right side is at most what the outermost rows and columns
 * give, and the left at least what the innermost diagonals give. One colour has only every other
 * diagonal, so too many queens on it are pushed further out than the rows and columns allow. */
#pragma once

#include "kinds/crowded/engines/candidates.h"

/* False if so many queens cannot stand on the candidates with at most `spare` on reserved ones. */
bool queens_pass_moment_bound(const Army *army, Candidates candidates, int32_t queens,
                              int32_t spare);
