/* What one constraint, or the ban on loops, has to say: its sentence and its evidence. */
#pragma once

#include "solve/hint/pattern.h"

/* For an inference that is about to be drawn. */
void describe_inference(const View *view, Inference inference, Insight *insight);
/* For a state that has failed. */
void describe_conflict(const View *view, Insight *insight);
/* "The rook at b5 attacks b2. ", if the constraint has lost literals to obvious rules, which no
 * step tells of, from the place `since` of the trail on. `lead` is zeroed; it gets text and
 * evidence. */
void describe_losses(const View *view, const Constraint *constraint, int32_t since, Insight *lead);
/* "Look at the 3 at c4." */
void say_where(const View *view, const SiteList *focus, Text *out);
