/* The target solutions, which hints steer towards: under fewest or most, the whole puzzle's best.
 */
#pragma once

#include "core/kind.h"
#include "solve/budget.h"
#include "solve/solve.h"

/* How much work a waiting player allows any search that a hint can do without. */
enum { HURRIED_TICKS = 4000 * TICKS_PER_MILLISECOND };

typedef struct {
    Goal asked;    /* the puzzle's own */
    Puzzle puzzle; /* with the best as an exact goal; or with any, if the best was not proved */
    Control *control;
    Answer whole;      /* for the empty board, once asked */
    Answer completion; /* for the position, once asked */
} Target;

/* With `hurried`, it does without the best if that takes long to prove. */
void target_init(Target *target, const Puzzle *puzzle, bool hurried, Control *control);
void target_free(Target *target);

/* Each searches until it has an answer, and keeps that: in `whole`, and in `completion`. */
Outcome target_solve_whole(Target *target, bool hurried);
Outcome target_complete(Target *target);
/* "solution", or "solution with the fewest queens (5)". */
void target_describe(const Target *target, Text *out);
/* Does the goal optimise, without the best being known? */
bool target_is_unproven(const Target *target);

/* Does what a position shows in a cell allow what a solution has there? */
static inline bool agrees_with(char shown, char solved) {
    return shown == SYMBOL_EMPTY || solved == (shown == SYMBOL_MARK ? SYMBOL_EMPTY : shown);
}
