/* Where events come from: the search, or an explanation told in the terms of a search, so that one
 * screen shows both. A supposition is a decision, its contradiction a conflict, and its conclusion
 * the way back; `propagations` counts the steps, and `nodes` the suppositions. */
#pragma once

#include "tui/watch/logged_event.h"
#include "tui/watch/setup.h"

typedef void (*EventListener)(void *context, const Event *event, Remarks remarks);

/* The same events every time, of which the last is an EVENT_END. */
void produce_events(const Puzzle *puzzle, const WatchSetup *setup, Control *control,
                    EventListener listen, void *context);
