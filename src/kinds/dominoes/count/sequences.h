/* A count of sequences of pips: the question, and the sums so far. */
#pragma once

#include "kinds/dominoes/count/state_counts.h"
#include "kinds/dominoes/multigraph.h"
#include "solve/engine.h"

typedef struct {
    Multigraph graph;
    int32_t start;  /* or NO_PIPS */
    int32_t fewest; /* stones; at least 1 */
    int32_t most;
    Part part;
    Control *control;
    /* A method begins undivided. Once it has states enough it keeps only its part of them. */
    bool divided;
    mpz_t own;    /* sequences found after that */
    mpz_t shared; /* those found before, which the parts deal out in turn */
    mpz_t floor;  /* known to exist before the count began */
} SequenceCount;

/* Whose share of a layer's rows to carry on with: the whole, or for once the count's own part. */
Part sequences_share(SequenceCount *count, const StateCounts *layer);
void sequences_add(SequenceCount *count, mpz_srcptr sequences);
/* What the sums prove so far. */
void sequences_known(const SequenceCount *count, mpz_ptr total);
void sequences_report(const SequenceCount *count, double fraction);
/* Doubles can be left out at first, and then shared among the visits to their pips in any way. */
void ways_to_share(mpz_ptr ways, int32_t doubles, int32_t visits);
