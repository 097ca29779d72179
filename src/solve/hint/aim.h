/* What hints steer towards: the solutions of the whole puzzle, and under fewest or most its best.
 */
#pragma once

#include "core/kind.h"
#include "solve/solve.h"

typedef struct {
    Goal asked;    /* the puzzle's own */
    Puzzle puzzle; /* with the best as an exact goal; or with any, if the best was not proved */
    Control *control;
    Answer whole;   /* for the empty board, once asked */
    Answer onwards; /* for the position, once asked */
} Aim;

/* With `hurried`, it does without the best if that takes long to prove. */
void aim_init(Aim *aim, const Puzzle *puzzle, bool hurried, Control *control);
void aim_free(Aim *aim);

/* Each searches until it has an answer, and keeps that: in `whole`, and in `onwards`. */
Outcome aim_solve_whole(Aim *aim, bool hurried);
Outcome aim_complete(Aim *aim);
/* "solution", or "solution with the fewest queens (5)". */
void aim_describe(const Aim *aim, Text *out);
/* Does the goal optimise, without the best being known? */
bool aim_is_unproven(const Aim *aim);

/* Does what a position shows in a cell allow what a solution has there? */
static inline bool agrees_with(char shown, char solved) {
    return shown == SYMBOL_EMPTY || solved == (shown == SYMBOL_MARK ? SYMBOL_EMPTY : shown);
}

/* A child of `parent` that stops once a player would tire of waiting. */
void control_init_hurried(Control *control, Control *parent);
