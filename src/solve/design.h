/* What a designer asks about a puzzle. Every puzzle passed in has a clear position. The answers do
 * not depend on the number of threads. */
#pragma once

#include "solve/count.h"
#include "solve/design/board_symmetry.h"
#include "solve/design/clues.h"

/* Sets `solution`, for the caller to free, if there is one. */
Verdict judge_puzzle(const Puzzle *puzzle, Control *control, Grid *solution);
/* How many it has of what the goal counts. */
int32_t solution_value(const Puzzle *puzzle, const Grid *solution);

/* Appends the cells on which some solution differs from this one. False if there may be more: it
 * was stopped, or the kind has no model and too many solutions to visit. */
bool find_differences(const Puzzle *puzzle, const Grid *solution, Control *control,
                      SiteList *cells);

/* The lists below hold indices into the board, and each function returns false if stopped. */

/* For a puzzle with no solution: clues that allow none, though any fewer of them do. Within a bound
 * on the effort, they are the fewest such, then the closest together, then the nearest to the index
 * `near`. Empty if the rest of the puzzle has no solution by itself. */
bool find_contradiction(const Puzzle *puzzle, int32_t near, Control *control, IntList *clues);
/* For a puzzle with just this solution: whole orbits of clues that can all go at once and leave it
 * so, after which no further one can. */
bool find_spare_clues(const Puzzle *puzzle, const Grid *solution, const SymmetryMode *symmetry,
                      Control *control, IntList *clues);

/* Numbers always come first; the other two allow more where numbers will not do. */
typedef enum { ADD_NUMBERS, ADD_WALLS, ADD_GIVENS } Additions;

typedef struct {
    Additions additions;
    const SymmetryMode *symmetry; /* givens keep it where the solution lets them */
    const Grid *wanted;           /* the solution to keep, unless walls are added; or NULL */
    uint64_t seed;
} UniqueOptions;

typedef enum {
    UNIQUE_STOPPED,
    UNIQUE_MADE,
    UNIQUE_UNSOLVABLE,
    UNIQUE_IMPOSSIBLE, /* proved, for these additions */
    UNIQUE_NOT_FOUND,
} UniqueOutcome;

/* Can this puzzle hold such things, and does its kind know which are true of a solution? */
bool additions_apply(const Puzzle *puzzle, Additions additions);
/* Numbers the open clues, and adds few orbits of further clues, all of them needed, to leave one
 * solution. The puzzle changes only on UNIQUE_MADE. */
UniqueOutcome make_unique(Puzzle *puzzle, const UniqueOptions *options, Control *control);
