/* Undo and redo of any change to a puzzle whose position is clear. */
#pragma once

#include "core/move.h"
#include "core/puzzle.h"

/* The puzzle on the other side of a change. Where both are of one size it has no grids, and
 * `patch` turns the earlier board into the later. */
typedef struct {
    Puzzle other;
    Move patch;
} Revision;

/* A zeroed UndoStack is empty and ready for use. */
typedef struct {
    LIST(Revision) revisions;
    int32_t applied;
} UndoStack;

void undo_stack_free(UndoStack *stack);
/* Takes over `next` and puts it in the place of `puzzle`. Forgets what could be redone. */
void undo_stack_commit(UndoStack *stack, Puzzle *puzzle, Puzzle next);

/* Undoes or redoes; false if there is nothing to. */
bool undo_stack_step(UndoStack *stack, Puzzle *puzzle, bool redo);
