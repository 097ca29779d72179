/* Counts the ways to put one army on a few places, without visiting each. */
#pragma once

#include "kinds/crowded/search/effort.h"
#include "kinds/crowded/search/places.h"

/* So a set of places, and the number of its subsets, both fit in a word. */
enum { MOST_COUNTED_PLACES = 64 };

typedef struct Abacus Abacus;

/* Makes do with less memory if the limit is near. */
Abacus *abacus_new(Effort *effort);
void abacus_free(Abacus *abacus);
/* A lower bound if the effort runs out. */
uint64_t count_placements(Abacus *abacus, Piece piece, Places places, int32_t pieces);
