/* A solver's job on a bitboard: bounds, local search and tree search, each where it does best. */
#pragma once

#include "kinds/queens/engines/tree.h"

typedef struct {
    const Bitboard *board;
    const SolverJob *job;
    /* The tree to search for completions that add so many pieces. */
    TreeWalk (*choose_walk)(const Bitboard *board, PieceRange adding);
    /* The job ends as stopped, before it has delivered anything, if one tree takes more than this.
     * Whether it does so depends on nothing but the question. */
    int64_t ticks;
} BitboardQuery;

static inline TreeSearch query_tree(const BitboardQuery *query, PieceRange adding) {
    return (TreeSearch){.board = query->board,
                        .job = query->job,
                        .walk = query->choose_walk(query->board, adding),
                        .adding = adding};
}

Answer query_solve(const BitboardQuery *query);
/* Counts or lists, under a goal that does not optimise. */
CountStatus query_enumerate(const BitboardQuery *query, uint64_t *total);
