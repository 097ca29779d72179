#include "tui/edit/editor.h"

#include "formats/sheet.h"

bool editor_has_supply(const void *self) {
    const Editor *editor = self;
    return editor->puzzle.kind->adjust_supply != NULL;
}

bool editor_has_stones(const void *self) {
    const Editor *editor = self;
    return editor_has_supply(editor) && editor->puzzle.kind->pieces_turn;
}

bool editor_has_open_clues(const void *self) {
    const Editor *editor = self;
    return board_symbol_for(&editor->puzzle, AS_OPEN_CLUE) != 0;
}

int32_t editor_cursor(const Editor *editor) {
    return view_cursor(&editor->view, &editor->puzzle.position) -
           puzzle_board_site(&editor->puzzle, 0);
}

bool editor_is_ready(Editor *editor) {
    if (editor->invalid)
        app_say(editor->app, PAINT_WARNING, "Not yet: %s.", editor->flaw.cause);
    return !editor->invalid;
}

Puzzle editor_graded(const Editor *editor) {
    Puzzle graded = editor->puzzle;
    graded.difficulty = editor->findings.difficulty;
    return graded;
}

Grid editor_shown_solution(const Editor *editor) {
    return editor->options.browsing ? findings_solution(&editor->findings, editor->options.solution)
                                    : (Grid){0};
}

Alphabet editor_alphabet(const Editor *editor) {
    return editor->puzzle.kind->alphabet(&editor->puzzle);
}

Tray editor_tray(const Editor *editor) {
    Tray tray = {0};
    editor->puzzle.kind->fill_tray(&editor->puzzle, &tray);
    return tray;
}

const char *editor_clue_name(const Editor *editor) {
    return additions_apply(&editor->puzzle, ADD_NUMBERS) ? "clue" : "given";
}

void editor_forget_findings(Editor *editor) {
    worker_cancel(editor->app->worker);
    findings_free(&editor->findings);
    editor->options = (AnalysisOptions){.browsing = editor->options.browsing,
                                        .shows_path = editor->options.shows_path};
    editor->invalid = !puzzle_validate(&editor->puzzle, &editor->flaw);
}

/* A board that is turned has its mirror elsewhere, and an oblong has no quarter turn. */
static void follow_symmetry(Editor *editor, const Puzzle *before) {
    const SymmetryMode *mode = editor->symmetry;
    if (board_has_symmetry(&editor->puzzle, mode))
        return;
    const SymmetryMode *found = detect_symmetry(&editor->puzzle);
    if (!symmetry_fits(mode, &editor->puzzle.board) ||
        (found->group.count > 1 && board_has_symmetry(before, mode)))
        editor->symmetry = found;
}

/* `before` is a copy of the puzzle as it was, which this frees. */
static void note_change(Editor *editor, Puzzle *before) {
    const Grid *board = &editor->puzzle.board;
    if (board->width != before->board.width || board->height != before->board.height) {
        editor->shading.count = 0;
        scene_free(&editor->forced);
    }
    follow_symmetry(editor, before);
    if (!same_rules(before, &editor->puzzle))
        editor_forget_findings(editor);
    editor->draft_due = true;
    editor->brush.stroke.committed = false;
    puzzle_free(before);
}

bool editor_commit(Editor *editor, Puzzle next) {
    puzzle_clear_position(&next);
    next.difficulty = DIFFICULTY_UNKNOWN;
    if (same_design(&next, &editor->puzzle)) {
        puzzle_free(&next);
        return false;
    }
    if (!same_rules(&next, &editor->puzzle) && source_is_command(next.source))
        next.source[0] = '\0';
    Puzzle before = puzzle_copy(&editor->puzzle);
    undo_stack_commit(&editor->undo, &editor->puzzle, next);
    note_change(editor, &before);
    return true;
}

void editor_undo(void *self, int32_t redo) {
    Editor *editor = self;
    Puzzle before = puzzle_copy(&editor->puzzle);
    if (!undo_stack_step(&editor->undo, &editor->puzzle, redo))
        app_say(editor->app, PAINT_TEXT, "There is nothing to %s.", redo ? "redo" : "undo");
    note_change(editor, &before);
}
