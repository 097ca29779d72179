/* Undo and redo of any change to a puzzle whose position is clear. */
#pragma once

#include "core/move.h"
#include "core/puzzle.h"

/* The puzzle on the other side of a change. Where both are of one size it has no grids, and
 * `patch` turns this side's board into its. */
typedef struct {
    Puzzle other;
    Move patch;
} Revision;

/* A zeroed History is empty and ready for use. */
typedef struct {
    LIST(Revision) revisions;
    int32_t applied;
} History;

void history_free(History *history);
/* Takes over `next` and puts it in the place of `puzzle`. Forgets what could be redone. */
void history_commit(History *history, Puzzle *puzzle, Puzzle next);
bool history_undo(History *history, Puzzle *puzzle);
bool history_redo(History *history, Puzzle *puzzle);
