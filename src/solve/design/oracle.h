/* Lists the solutions of one puzzle again and again, with different clues left out. Where clues
 * are many, one incremental SAT solver learns from all the questions, with a selector literal to
 * assume for each clue; otherwise the kind's own methods win. */
#pragma once

#include "core/random.h"
#include "solve/design.h"

/* Zeroed, it asks about the whole puzzle. */
typedef struct {
    const Grid *board; /* the oracle's own, with some clues blank; NULL for all of them */
    int32_t cell;
    char symbol; /* a piece or a mark that must stand on `cell`; or 0 */
} OracleQuery;

typedef struct Oracle Oracle;

/* Unless `clues_vary`, no query may have a board. */
Oracle *oracle_new(const Puzzle *puzzle, bool clues_vary, Control *control);
void oracle_free(Oracle *oracle);

/* From now on this solution is passed over. Call it once at most. */
void oracle_exclude(Oracle *oracle, const Grid *solution);
CountStatus oracle_list(Oracle *oracle, OracleQuery query, Visitor visit, void *context);
/* If it finds one and `solution` is not NULL, that is set for the caller to free. */
Outcome oracle_find(Oracle *oracle, OracleQuery query, Grid *solution);
/* Likewise, but the seed decides which. Only where the clues do not vary. */
Outcome oracle_pick(Oracle *oracle, Random *random, Grid *solution);

/* Are two solutions the same, but for the numbers on their walls? */
bool same_pieces(const Kind *kind, const Grid *a, const Grid *b);
/* The puzzle's goal, or an exact one with the same solutions: whichever is quicker to ask about. */
Goal cheapest_goal(const Puzzle *puzzle, const Grid *best);
