/* For a player with notes: the eliminations that lead to the next piece. Reasoning finds many that
 * lead nowhere, and those are left out. */
#pragma once

#include "solve/hint/reasoner.h"

/* Zeroed, it is empty. */
typedef struct {
    ArgumentList arguments; /* each holds once those before it are taken */
    int32_t given;          /* how many hint_plan_next() has given */
} HintPlan;

/* Takes over an argument and takes it, to see what follows. True if that ends the plan: it put a
 * piece down, or is a single inference. */
bool hint_plan_add(HintPlan *plan, Reasoner *reasoner, Argument *argument);
/* Drops each argument that the last can do without, and returns the reasoner to where the plan
 * began. Unless `keep`, drops them all. */
void hint_plan_finish(HintPlan *plan, Reasoner *reasoner, bool keep);
/* The next argument of a finished plan, for the caller to take and free; false if none is left. */
bool hint_plan_next(HintPlan *plan, Reasoner *reasoner, Argument *argument);
void hint_plan_free(HintPlan *plan);
