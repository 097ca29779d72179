/* Why queens cannot nearly all stand on one colour, which is what the knights would like.
 *
 * Measured from the centre, every cell has (x + y)^2 + (x - y)^2 = 2x^2 + 2y^2. Summed over the
 * queens, the right side is at most what the outermost rows and columns give, and the left at
 * least what the innermost diagonals give. One colour has only every other diagonal, so too many
 * queens on it are pushed further out than the rows and columns allow. */
#pragma once

#include "kinds/crowded/search/places.h"

/* False if so many queens cannot stand on the places with at most `budget` on dear ones. */
bool queens_can_spread(const Field *field, Places places, int32_t queens, int32_t budget);
