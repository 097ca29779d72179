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

/* A zeroed UndoStack is empty and ready for use. */
typedef struct {
    LIST(Revision) revisions;
    int32_t applied;
} UndoStack;

void undo_stack_free(UndoStack *stack);
/* Takes over `next` and puts it in the place of `puzzle`. Forgets what could be redone. */
void undo_stack_commit(UndoStack *stack, Puzzle *puzzle, Puzzle next);
bool undo_stack_undo(UndoStack *stack, Puzzle *puzzle);
bool undo_stack_redo(UndoStack *stack, Puzzle *puzzle);
