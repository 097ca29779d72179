/* Traces a contradiction back to the choices it rests on, so that a search can jump over the rest.
 * On a large board most recent choices are far away, and trying them again would change nothing. */
#pragma once

#include "solve/propagator.h"

/* Zeroed, it blames every choice. */
typedef struct {
    bool traced;
    IntList places; /* if traced: of the choices in the trail, ascending */
} Blame;

/* Room to work in. */
typedef struct {
    bool *seen; /* by variable; all false between calls */
    LiteralList causes;
} Tracer;

/* What was assigned before `root` is beyond question. */
Blame blame_conflict(Tracer *tracer, const Propagator *state, int32_t root);
/* Does it rest on the latest choice? Either way, it no longer names it. */
bool blame_take_latest(Blame *blame, int32_t place);
/* Takes over `other`. */
void blame_merge(Blame *blame, Blame *other);
/* Leaves it zeroed. */
void blame_free(Blame *blame);
