/* What a designer asks about a puzzle. "Clue" here means a clue or a given: whatever on the board
 * kind_blank_clue() would remove. Every puzzle passed in has a clear position. The answers do not
 * depend on the number of threads. */
#pragma once

#include "solve/count.h"

typedef enum { VERDICT_STOPPED, VERDICT_NONE, VERDICT_UNIQUE, VERDICT_SEVERAL } Verdict;

/* Sets `solution`, for the caller to free, if there is one. */
Verdict judge_puzzle(const Puzzle *puzzle, Control *control, Grid *solution);
/* How many it has of what the goal counts. */
int32_t solution_value(const Puzzle *puzzle, const Grid *solution);

/* Appends the cells on which some solution differs from this one. False if there may be more: it
 * was stopped, or the kind has no model and too many solutions to visit. */
bool find_differences(const Puzzle *puzzle, const Grid *solution, Control *control,
                      SiteList *cells);

/* The lists below hold indices into the board, and each function returns false if stopped. */

/* For a puzzle with no solution: clues that allow none, though any fewer of them do. Empty if the
 * rest of the puzzle has none by itself. */
bool find_contradiction(const Puzzle *puzzle, Control *control, IntList *clues);
/* For a puzzle with just this solution: clues that can all go at once and leave it so, after which
 * no further one can. */
bool find_spare_clues(const Puzzle *puzzle, const Grid *solution, Control *control, IntList *clues);
void remove_clues(Puzzle *puzzle, const IntList *clues);
void keep_only_clues(Puzzle *puzzle, const IntList *clues);

/* Adds few clues, all of them needed, to leave one solution; numbers before given pieces. `wanted`
 * is that solution, or NULL for one chosen by the seed. The kind must have `true_clue`. The puzzle
 * changes only on OUTCOME_SOLVED. */
Outcome make_unique(Puzzle *puzzle, const Grid *wanted, uint64_t seed, Control *control);
