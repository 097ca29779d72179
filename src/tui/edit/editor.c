#include "tui/edit/editor.h"

#include <string.h>

bool editor_has_board(const void *self) {
    const Editor *editor = self;
    return editor->puzzle.kind->alphabet(&editor->puzzle).board[0] != '\0';
}

bool editor_has_supply(const void *self) {
    const Editor *editor = self;
    return editor->puzzle.kind->adjust_supply != NULL;
}

const char *editor_clue_name(const Editor *editor) {
    const Alphabet alphabet = editor->puzzle.kind->alphabet(&editor->puzzle);
    return strchr(alphabet.board, '0') != NULL ? "clue" : "given";
}

void editor_forget_findings(Editor *editor) {
    worker_cancel(editor->app->worker);
    findings_free(&editor->findings);
    editor->options = (AnalysisOptions){.browsing = editor->options.browsing};
    editor->invalid = !puzzle_validate(&editor->puzzle, &editor->flaw);
}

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
    undo_stack_commit(&editor->undo, &editor->puzzle, next);
    note_change(editor, &before);
    return true;
}

void editor_undo(void *self, int32_t redo) {
    Editor *editor = self;
    Puzzle before = puzzle_copy(&editor->puzzle);
    if (!(redo ? undo_stack_redo : undo_stack_undo)(&editor->undo, &editor->puzzle))
        app_say(editor->app, PAINT_TEXT, "There is nothing to %s.", redo ? "redo" : "undo");
    note_change(editor, &before);
}

void editor_transform(void *self, int32_t transform) {
    Editor *editor = self;
    if (!editor_commit(editor, board_transformed(&editor->puzzle, (Transform)transform)))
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
