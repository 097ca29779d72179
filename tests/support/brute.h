/* Every solution of a small rooks, slant, queens or crowded puzzle, found by trying everything.
 * It shares no code with the model or the solvers, so that they can be held to it. */
#pragma once

#include "core/kind.h"
#include "core/random.h"

typedef struct {
    LIST(Grid) all; /* without marks */
    int32_t value;  /* the optimum, if the goal optimises and there is a solution */
} Solutions;

/* The completions of the position that meet the goal. Good for some 16 cells of slant, 5x5 crowded
 * and 7x7 of the others. */
Solutions brute_solutions(const Puzzle *puzzle);
void solutions_free(Solutions *solutions);
bool solutions_include(const Solutions *solutions, const Grid *grid);
/* How many classes the solutions form under the puzzle's rotations and reflections. */
int32_t solutions_classes(const Solutions *solutions, const Puzzle *puzzle);

/* A rooks or slant board with sides from 1 to `longest_side` and clues at random; it may have
 * any number of solutions. */
Puzzle random_clued_puzzle(const Kind *kind, int32_t longest_side, Random *random);
/* Puts the player's symbols on up to `count` empty cells at random, legal or not. */
void scatter_position(Puzzle *puzzle, int32_t count, Random *random);
