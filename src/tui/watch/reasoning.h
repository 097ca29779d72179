/* Tells an explanation in the terms of a search, so that one screen shows both: a supposition is a
 * decision, its contradiction a conflict, and its conclusion the way back. */
#pragma once

#include "tui/watch/moment.h"

typedef void (*Listener)(void *context, const Event *event, Remarks remarks);

/* In the statistics, `propagations` counts the steps and `nodes` the suppositions. */
void follow_reasoning(const Puzzle *puzzle, Control *control, Listener listen, void *context);
