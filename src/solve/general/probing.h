/* Failed-literal probing: settles the variables whose opposite propagates to a contradiction. That
 * alone finishes nearly every puzzle made for people. */
#pragma once

#include "solve/control.h"
#include "solve/propagator.h"

/* False if there is no solution. It leaves off early when stopped, or when it does not pay. */
bool probe_all(Propagator *state, Control *control);
