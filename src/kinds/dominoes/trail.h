/* The longest chain that some stones allow, whatever the board. */
#pragma once

#include "kinds/dominoes/multigraph.h"

/* Stones that make one chain from `start`, with none left over. */
typedef struct {
    Multigraph stones;
    int32_t start;
} Trail;

/* Exact, in a time that does not grow with the copies. `start` may be NO_PIPS, for any. */
Trail longest_trail(const Multigraph *graph, int32_t start);
int32_t longest_length(const Multigraph *graph, int32_t start);
/* Do the stones make a chain of `length` that begins with this one, which is among them? */
bool stone_leads_on(const Multigraph *graph, Stone stone, int32_t length);
/* The pips along the longest trail: one more than its stones. The caller frees them. */
uint8_t *longest_walk(const Multigraph *graph, int32_t start);

/* Two bounds that a person can follow. Of the stones within reach, one must stay out for each pair
 * of odd pips that does not end the chain, as it changes the parity of two. If no more stay out,
 * each lies between two such pips and the rest hang together; so one more must, if there are no
 * such stones. */
int32_t length_by_parity(const Multigraph *graph, int32_t start);
int32_t length_by_pairing(const Multigraph *graph, int32_t start);
