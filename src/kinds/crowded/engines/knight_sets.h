/* Maximal independent sets of the knight graph, called knight sets here.
 *
 * A solution's knights are independent, so they lie within some knight set. When nearly as many are
 * wanted as fit, few sets are large enough: one colour or the other, with exceptions near the rim.
 */
#pragma once

#include "kinds/crowded/engines/backtrack.h"

typedef struct {
    bool *has;     /* by cell */
    int32_t cells; /* of the board */
    int32_t slack; /* see backtracker_slack() */
} KnightSet;

typedef LIST(KnightSet) KnightSets;

/* Takes over `has`. A negative slack means that the set holds no solution. */
KnightSet knight_set_new(CrowdBacktracker *backtracker, bool *has);
/* A new array. */
bool *knight_set_image(const KnightSet *set, Transform transform, const Grid *cells);
/* Puts the most slack first, and drops repeats and sets that hold no solution. */
void knight_sets_sort(KnightSets *sets);
void knight_sets_free(KnightSets *sets);

/* The most promising: each colour, and the largest sets there are. If no knights are missing,
 * the empty set. */
KnightSets likely_knight_sets(CrowdBacktracker *backtracker);
