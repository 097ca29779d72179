#include "tui/edit/editor.h"

/* `before` is a copy of the puzzle as it was, which this frees. */
static void note_change(Editor *editor, Puzzle *before) {
    const Grid *board = &editor->puzzle.board;
    if (board->width != before->board.width || board->height != before->board.height)
        editor->shading.count = 0;
    if (!mirroring_fits(editor->mirroring, board))
        editor->mirroring = &MIRRORINGS[0];
    if (!same_rules(before, &editor->puzzle))
        editor_forget_findings(editor);
    editor->draft_due = true;
    editor->stroke.committed = false;
    puzzle_free(before);
}

bool editor_commit(Editor *editor, Puzzle next) {
    puzzle_clear_position(&next);
    next.difficulty = DIFFICULTY_UNKNOWN;
    if (same_design(&next, &editor->puzzle)) {
        puzzle_free(&next);
        return false;
    }
    Puzzle before = puzzle_copy(&editor->puzzle);
    history_commit(&editor->history, &editor->puzzle, next);
    note_change(editor, &before);
    return true;
}

void editor_undo(void *self, int32_t redo) {
    Editor *editor = self;
    Puzzle before = puzzle_copy(&editor->puzzle);
    if (!(redo ? history_redo : history_undo)(&editor->history, &editor->puzzle))
        app_say(editor->app, PAINT_TEXT, "There is nothing to %s.", redo ? "redo" : "undo");
    note_change(editor, &before);
}

void editor_transform(void *self, int32_t transform) {
    Editor *editor = self;
    if (!editor_commit(editor, draft_transformed(&editor->puzzle, (Transform)transform)))
        app_say(editor->app, PAINT_TEXT, "The board is symmetric, so it looks the same.");
}

void editor_clear(void *self, int32_t unused) {
    (void)unused;
    Editor *editor = self;
    Puzzle next = puzzle_copy(&editor->puzzle);
    for (int32_t index = 0; index < grid_area(&next.board); index++)
        next.board.at[index] = SYMBOL_EMPTY;
    if (editor_commit(editor, next))
        app_say(editor->app, PAINT_TEXT, "The board is cleared; %s brings it back.",
                app_key_name(editor->app, "edit.undo").text);
}
