/* The oracle's SAT solver, in which each clue has a selector literal to assume. See oracle.h for
 * the functions. */
#pragma once

#include "core/random.h"
#include "solve/count.h"

/* Zeroed, it asks about the whole puzzle. */
typedef struct {
    const Grid *board; /* the oracle's own, with some clues blank; NULL for all of them */
    int32_t cell;
    char symbol; /* a piece or a mark that must stand on `cell`; or 0 */
} OracleQuery;

typedef struct Incremental Incremental;

/* The puzzle must outlive it. */
Incremental *incremental_new(const Puzzle *puzzle, bool clues_vary, Control *control);
void incremental_free(Incremental *solver);

void incremental_exclude(Incremental *solver, const Grid *solution);
CountStatus incremental_list(Incremental *solver, OracleQuery query, Visitor visit, void *context);
/* Only where the clues do not vary. */
Outcome incremental_pick(Incremental *solver, Random *random, Grid *solution);
