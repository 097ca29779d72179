/* Steps that a board cannot show, such as "no queen here" where a rook could still go. They are
 * held back until a step that can be shown rests on them. */
#pragma once

#include "solve/hint/proof.h"

/* Zeroed, it is empty. */
typedef struct {
    ArgumentList arguments;
    StepList steps; /* one for each argument; zeroed once it has been told */
} HeldSteps;

/* Takes over an argument that has been taken, and its step. */
void held_steps_add(HeldSteps *held, const ProofState *proof, Argument *argument, Step *step);
/* Moves into the step's chain what its argument, the latest taken, rests on. */
void held_steps_tell(HeldSteps *held, ProofState *proof, const Argument *argument, Step *step);
void held_steps_free(HeldSteps *held);
