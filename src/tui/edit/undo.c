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

void undo_stack_commit(UndoStack *stack, Puzzle *puzzle, Puzzle next) {
    assert(next.kind == puzzle->kind && !puzzle_has_progress(&next));
    Revision revision = {.other = next};
    if (next.board.width == puzzle->board.width && next.board.height == puzzle->board.height) {
        move_between(&revision.patch, &puzzle->board, &next.board);
        puzzle_free(&revision.other);
    }
    forget_from(stack, stack->applied);
    LIST_PUSH(&stack->revisions, revision);
    undo_stack_step(stack, puzzle, true);
}

bool undo_stack_step(UndoStack *stack, Puzzle *puzzle, bool redo) {
    if (stack->applied == (redo ? stack->revisions.count : 0))
        return false;
    Revision *revision = &stack->revisions.at[redo ? stack->applied++ : --stack->applied];
    SWAP(*puzzle, revision->other);
    if (puzzle->board.at == NULL) {
        SWAP(puzzle->board, revision->other.board);
        SWAP(puzzle->position, revision->other.position);
        (redo ? move_apply : move_revert)(&revision->patch, &puzzle->board);
        puzzle_clear_position(puzzle);
    }
    return true;
}
