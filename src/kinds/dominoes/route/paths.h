/* Two ways to lengthen the best path known. A path lists squares, from the field's start if it has
 * one. Both leave the field as they found it. */
#pragma once

#include "kinds/dominoes/route/field.h"
#include "solve/control.h"

/* Grows and reshapes the path until it has `wanted` squares or `work` is spent. With no work it
 * makes one greedy attempt, in linear time. */
void wander(Field *field, int32_t wanted, int64_t work, Control *control, IntList *best);

/* Finds the longest path if it has at least `useful` squares, and else proves that it has fewer.
 * False, with nothing proved, if stopped or if a step needs more than `most_states`. */
bool sweep(const Field *field, int32_t useful, int32_t most_states, Control *control,
           IntList *best);
