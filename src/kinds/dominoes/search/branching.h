/* What the traced search may do next, and in which order. */
#pragma once

#include "kinds/dominoes/chain.h"
#include "solve/solve.h"

/* Bit near * PIPS + far. */
typedef uint64_t StoneSet;

static inline StoneSet stone_bit(Stone stone) {
    return bit(stone.near * PIPS + stone.far);
}

/* Removes the lowest from a set that is not empty. */
static inline Stone take_stone(StoneSet *set) {
    const int32_t index = take_lowest_bit(set);
    return (Stone){index / PIPS, index % PIPS};
}

/* Those that match the pips, or every stone either way round for NO_PIPS. */
StoneSet matching_stones(const Multigraph *left, int32_t pips);
/* Those that become this stone when interchangeable pips are swapped, so that they fare alike. */
StoneSet twins_of(const Multigraph *left, StoneSet stones, Stone stone);
/* `weights` count, for each number of pips, the best chains so far that stranded its stones. */
Stone preferred_stone(const Multigraph *left, StoneSet stones, Heuristic heuristic,
                      const int64_t weights[PIPS]);
/* The place of this rank after the open end, or the next one that is free, to which it moves the
 * rank. False if there are no more. */
bool ranked_place(const Grid *position, int32_t end, int32_t *rank, StonePlace *place);
