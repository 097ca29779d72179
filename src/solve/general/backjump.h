/* Conflict-directed backjumping. A contradiction is traced back to the choices it rests on, and the
 * search jumps over the rest: the same contradiction would arise whichever way those went. Loose
 * rooks on 256x256 show two solutions in 0.24 s, and in 2.4 s without. */
#pragma once

#include "solve/propagator.h"

/* Zeroed, it holds every choice. */
typedef struct {
    bool traced;
    IntList places; /* if traced: of the choices in the trail, ascending */
} ConflictSet;

/* Room to work in. */
typedef struct {
    bool *seen; /* by variable; all false between calls */
    LiteralList causes;
} ConflictTracer;

/* What was assigned before `root` is beyond question. */
ConflictSet conflict_set_of(ConflictTracer *tracer, const Propagator *state, int32_t root);
/* Does it rest on the latest choice? Either way, it no longer names it. */
bool conflict_set_take_latest(ConflictSet *conflicts, int32_t place);
/* Takes over `other`. */
void conflict_set_merge(ConflictSet *conflicts, ConflictSet *other);
/* Leaves it zeroed. */
void conflict_set_free(ConflictSet *conflicts);
