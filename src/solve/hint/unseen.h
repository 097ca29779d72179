/* Steps that a board cannot show, such as "no queen here" where a rook could still go. They are
 * held back until a step that can be shown rests on them. */
#pragma once

#include "solve/hint/inquiry.h"

/* Zeroed, it is empty. */
typedef struct {
    ArgumentList arguments;
    StepList steps; /* one for each argument; zeroed once it has been told */
} Unseen;

/* Takes over an argument that has been taken, and its step. */
void unseen_add(Unseen *unseen, const Inquiry *inquiry, Argument *argument, Step *step);
/* Moves into the step's chain what its argument, the latest taken, rests on. */
void unseen_tell(Unseen *unseen, Inquiry *inquiry, const Argument *argument, Step *step);
void unseen_free(Unseen *unseen);
