#include "tui/edit/undo.h"

#include <assert.h>

static void forget_from(UndoStack *stack, int32_t first) {
    while (stack->revisions.count > first) {
        Revision *revision = &stack->revisions.at[--stack->revisions.count];
        puzzle_free(&revision->other);
        LIST_FREE(&revision->patch);
    }
}

void undo_stack_free(UndoStack *stack) {
    forget_from(stack, 0);
    LIST_FREE(&stack->revisions);
}

static void swap_sides(Revision *revision, Puzzle *puzzle) {
    const Puzzle here = *puzzle;
    *puzzle = revision->other;
    revision->other = here;
    if (puzzle->board.at != NULL)
        return;
    puzzle->board = here.board;
    puzzle->position = here.position;
    revision->other.board = revision->other.position = (Grid){0};
    move_apply(&revision->patch, &puzzle->board);
    puzzle_clear_position(puzzle);
    for (int32_t i = 0; i < revision->patch.count; i++) {
        Change *change = &revision->patch.at[i];
        *change = (Change){.cell = change->cell, .before = change->after, .after = change->before};
    }
}

void undo_stack_commit(UndoStack *stack, Puzzle *puzzle, Puzzle next) {
    assert(next.kind == puzzle->kind && !puzzle_has_progress(&next));
    Revision revision = {.other = next};
    if (next.board.width == puzzle->board.width && next.board.height == puzzle->board.height) {
        move_between(&revision.patch, &puzzle->board, &next.board);
        puzzle_free(&revision.other);
    }
    forget_from(stack, stack->applied);
    LIST_PUSH(&stack->revisions, revision);
    undo_stack_redo(stack, puzzle);
}

bool undo_stack_undo(UndoStack *stack, Puzzle *puzzle) {
    if (stack->applied == 0)
        return false;
    swap_sides(&stack->revisions.at[--stack->applied], puzzle);
    return true;
}

bool undo_stack_redo(UndoStack *stack, Puzzle *puzzle) {
    if (stack->applied == stack->revisions.count)
        return false;
    swap_sides(&stack->revisions.at[stack->applied++], puzzle);
    return true;
}
