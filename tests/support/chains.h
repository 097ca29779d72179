/* Domino chains found by trying everything, with none of the solver's graph theory. */
#pragma once

#include "core/kind.h"
#include "core/random.h"

/* Pips as octal digits after a leading 1: the chain 3-5 5-2 is 01352, and no chain is 1. */
typedef uint64_t Sequence;

typedef struct {
    LIST(Sequence) all; /* ascending */
    int32_t longest;
} Sequences;

/* The completions of a legal position that meet the goal. Good for a dozen stones. */
Sequences brute_sequences(const Puzzle *puzzle);
bool sequences_include(const Sequences *sequences, Sequence sequence);
Sequence sequence_of(const Grid *position);
/* The most cells that a path can take after `end`, up to `enough`; from anywhere for NO_CELL. */
int32_t brute_route(const Grid *position, int32_t end, int32_t enough);

/* Any goal, with a legal chain and some marks more often than not. */
Puzzle random_dominoes(int32_t longest_side, int32_t most_stones, Random *random);
/* Lays up to this many stones, each legally and at random. */
void lay_at_random(Puzzle *puzzle, int32_t stones, Random *random);
