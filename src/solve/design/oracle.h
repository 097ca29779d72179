/* Lists the solutions of one puzzle again and again, with different clues left out. Where clues
 * are many, one SAT solver learns from all the questions; otherwise the kind's own methods win. */
#pragma once

#include "core/kind.h"
#include "core/random.h"
#include "solve/design.h"
#include "solve/model.h"

typedef struct Oracle Oracle;

/* Zeroed, it asks about the whole puzzle. */
typedef struct {
    const Grid *board; /* the oracle's own, with some clues blank; NULL for all of them */
    int32_t cell;
    char symbol; /* a piece or a mark that must stand on `cell`; or 0 */
} OracleQuery;

/* Unless `clues_vary`, no query may have a board. */
Oracle *oracle_new(const Puzzle *puzzle, bool clues_vary, Control *control);
void oracle_free(Oracle *oracle);

/* From now on this solution is passed over. Call it once at most. */
void oracle_exclude(Oracle *oracle, const Grid *solution);
CountStatus oracle_list(Oracle *oracle, OracleQuery query, Visitor visit, void *context);
/* If it finds one and `solution` is not NULL, that is set for the caller to free. */
Outcome oracle_find(Oracle *oracle, OracleQuery query, Grid *solution);
/* Likewise, but the seed decides which. */
Outcome oracle_pick(Oracle *oracle, Random *random, Grid *solution);

static inline bool holds_clue(const Puzzle *puzzle, int32_t index) {
    return symbol_acts(puzzle->kind, puzzle->board.at[index], AS_CLUE | AS_PIECE);
}

/* Appends the index of every clue. */
void list_clues(const Puzzle *puzzle, IntList *clues);
/* Are two solutions the same, but for the numbers on their walls? */
bool same_pieces(const Kind *kind, const Grid *a, const Grid *b);
/* The puzzle's goal, or an exact one with the same solutions: whichever is quicker to ask about. */
Goal cheapest_goal(const Puzzle *puzzle, const Grid *best);

/* A copy whose model has a constraint for each of the layout's open clues. */
Puzzle with_open_clues_zero(const Puzzle *layout);
/* Appends the indices of those constraints. */
void list_open_constraints(const Puzzle *layout, const Model *model, IntList *constraints);
/* How many of the constraint's literals are true. */
int32_t count_holding(const Model *model, const Constraint *constraint, const Value *values);
