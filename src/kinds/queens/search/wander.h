/* Local search. It proves nothing, but finds good completions where no hunt could finish. */
#pragma once

#include "kinds/queens/search/realm.h"
#include "solve/control.h"

/* One that suits large boards of queens. */
enum { LATTICE_HANDICAP = 1000 };

typedef struct {
    Range wanted;         /* how many pieces to add */
    bool gradual;         /* get there one piece at a time, and settle for less */
    int64_t patience;     /* moves to make without getting nearer */
    const IntList *start; /* cells to fill first, and then the rest in order; NULL for any order */
    int32_t handicap;     /* for cells off a lattice of every other row and column */
    uint64_t seed;
} Outing;

/* Sets `best` to the cells that a completion adds; false if it found none. The same outing gives
 * the same answer, unless it is stopped. */
bool wander(const Realm *realm, const Outing *outing, Control *control, IntList *best);
