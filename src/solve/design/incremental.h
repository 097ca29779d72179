/* The oracle's SAT solver, in which each clue has a selector literal to assume. See oracle.h for
 * the functions. */
#pragma once

#include "solve/design/oracle.h"

typedef struct Incremental Incremental;

/* The puzzle must outlive it. */
Incremental *incremental_new(const Puzzle *puzzle, bool clues_vary, Control *control);
void incremental_free(Incremental *solver);

void incremental_exclude(Incremental *solver, const Grid *solution);
CountStatus incremental_list(Incremental *solver, OracleQuery query, Visitor visit, void *context);
/* Only where the clues do not vary. */
Outcome incremental_pick(Incremental *solver, Random *random, Grid *solution);
