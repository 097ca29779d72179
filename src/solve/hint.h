/* The next step from a position, and every step to the end. Under a fewest or most goal, a step
 * holds in every best solution of the whole puzzle, and a move that leads to none is a mistake. */
#pragma once

#include "solve/hint/teacher.h"
#include "solve/solve.h"

/* Takes over the step. Returns false to end the explanation. */
typedef bool (*StepVisitor)(void *context, Step *step);

typedef struct {
    Outcome outcome;       /* OUTCOME_STOPPED also if the visitor ended it */
    Difficulty difficulty; /* of the hardest step; unknown unless solved */
} Explanation;

/* The simplest step there is. False if stopped first. */
bool find_hint(const Puzzle *puzzle, Control *control, Step *step);
/* Gives each step as it is found; the last is STEP_DONE or STEP_MISTAKE. With a NULL visitor it
 * only grades. */
Explanation explain_puzzle(const Puzzle *puzzle, Control *control, StepVisitor visit,
                           void *context);

/* The same for a player who keeps notes, and whose notes are taken as known. Ruling a piece out is
 * then a step of its own, whose move changes the notes; and a wrong note is a mistake. */
bool find_hint_with_notes(const Puzzle *puzzle, Control *control, Step *step);
Explanation explain_with_notes(const Puzzle *puzzle, Control *control, StepVisitor visit,
                               void *context);
