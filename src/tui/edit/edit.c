/* The edit screen's keys, and the ways into it. */
#include "kinds/kinds.h"
#include "tui/edit/analysis.h"
#include "tui/edit/assist.h"
#include "tui/edit/brush.h"
#include "tui/edit/details.h"
#include "tui/edit/draw.h"
#include "tui/edit/reshape.h"
#include "tui/edit/saving.h"
#include "tui/look/assets.h"
#include "tui/screens.h"
#include "tui/widgets/dialogs.h"
#include "tui/widgets/export.h"

typedef enum { SHOW_PLAY, SHOW_WATCH, SHOW_EXPORT } Destination;

/* The actions before this one need no place in the list of commands. */
enum { FIRST_COMMAND = 8 };

static void show_elsewhere(void *self, int32_t where) {
    Editor *editor = self;
    App *app = editor->app;
    if (!editor_is_ready(editor))
        return;
    const Puzzle graded = editor_graded(editor);
    app_cancel(app, editor);
    if (where == SHOW_PLAY)
        app->navigator->to_play(app, &graded);
    else if (where == SHOW_WATCH)
        watch_open(app, &graded);
    else
        export_open(app, &graded);
}

static bool has_clues(const void *self) {
    const Editor *editor = self;
    return editor->puzzle.kind->true_clue != NULL;
}

static void list_commands(void *self);

static const Action ACTIONS[] = {
    {"draw", "Space", "draw with the brush, or add a stone", .run_with = editor_use_brush, false},
    {"erase", "x Delete Backspace", "erase, or take a stone away", .run_with = editor_use_brush,
     true},
    {"brush", "Tab", "the next brush", .run_with = editor_next_brush, 1},
    {"brush-back", "Shift-Tab", "the brush before", .run_with = editor_next_brush, -1},
    {"more", ">", "one more of this piece", .run_with = editor_adjust_supply, 1,
     .applies = editor_has_supply},
    {"fewer", "<", "one fewer of this piece", .run_with = editor_adjust_supply, -1,
     .applies = editor_has_supply},
    {"stop", "Esc", "stop the solver", .run = editor_pause, .applies = editor_is_busy},
    {"commands", "Enter", "choose from all the commands", .run = list_commands},
    {"unique", "m", "make it unique", .run = editor_make_unique, .applies = has_clues},
    {"spare", "n", "show needless clues; again to remove them", .run = editor_spare_clues,
     .applies = has_clues},
    {"open", "o", "put an open clue (?) at the cursor", .run = editor_open_clue,
     .applies = editor_has_open_clues},
    {"fill", "i", "fill in the open clues; again for other numbers", .run = editor_fill,
     .applies = editor_has_open_clues},
    {"level", "d", "choose the difficulty to fill in at", .run = editor_ask_level,
     .applies = editor_has_open_clues},
    {"stones", "b", "turn from the stones to the board, or back", .run = editor_toggle_stones,
     .applies = editor_has_stones},
    {"path", "w", "show or hide the solving path", .run = editor_toggle_path},
    {"solution", "v", "show or hide a solution", .run = editor_toggle_solution},
    {"next", "]", "the next solution", .run_with = editor_browse, 1},
    {"previous", "[", "the solution before", .run_with = editor_browse, -1},
    {"marked", ".", "go to the next marked or shaded place", .run = editor_go_to_marked},
    {"count", "c", "let the solver go on to the end, or stop it", .run = editor_toggle_count},
    {"undo", "u", "undo", .run_with = editor_undo, false},
    {"redo", "U Ctrl-R", "redo", .run_with = editor_undo, true},
    {"size", "z", "change the size", .run = editor_ask_size},
    {"insert", "I Insert", "insert a row or column", .run = editor_ask_to_insert},
    {"delete", "D", "delete a row or column", .run = editor_ask_to_delete},
    {"shift", "M", "shift the board with the arrows", .run = editor_start_shifting},
    {"rotate", "r", "rotate clockwise", .run_with = editor_transform, TRANSFORM_TURN_RIGHT},
    {"mirror", "f", "flip left to right", .run_with = editor_transform, TRANSFORM_MIRROR},
    {"flip", "F", "flip top to bottom", .run_with = editor_transform, TRANSFORM_FLIP},
    {"symmetry", "y", "draw symmetrically", .run = editor_ask_symmetry},
    {"clear", "X", "clear the board", .run = editor_clear},
    {"pieces", "p", "set the pieces", .run = editor_ask_own_keys, .applies = editor_has_own_keys},
    {"goal", "g", "set the goal", .run = editor_ask_goal},
    {"title", "t", "set the title", .run = editor_ask_title},
    {"author", "a", "set the author", .run = editor_ask_author},
    {"save", "s Ctrl-S", "save", .run_with = editor_save, false},
    {"save-as", "S", "save under another name", .run_with = editor_save, true},
    {"export", "e", "export in another format", .run_with = show_elsewhere, SHOW_EXPORT},
    {"play", "P", "play it", .run_with = show_elsewhere, SHOW_PLAY},
    {"watch", "W", "watch the solver on it", .run_with = show_elsewhere, SHOW_WATCH},
};

const ActionTable EDIT_ACTIONS = {"edit", "Editing", ACTIONS, LENGTH(ACTIONS)};

static void run_command(void *self, int32_t index) {
    action_run(&ACTIONS[index], self);
}

static void list_commands(void *self) {
    App *app = ((Editor *)self)->app;
    Chooser *chooser = ask_option(app, "Commands", "", run_command, self);
    for (int32_t i = FIRST_COMMAND; i < LENGTH(ACTIONS); i++)
        if (action_applies(&ACTIONS[i], self))
            chooser_add(chooser, i, keymap_keys(&app->preferences.keymap, &ACTIONS[i]).at[0],
                        ACTIONS[i].help, "");
}

/* A key that would do nothing says so. */
static bool intercept(void *self, const UserEvent *event) {
    Editor *editor = self;
    App *app = editor->app;
    const Keymap *keymap = &app->preferences.keymap;
    const Key key = event->key;
    if (editor_intercept(editor, event))
        return true;
    if (event->kind != USER_KEY || app_key_is_in(app, &MOVE_ACTIONS, key, false) ||
        app_key_is_in(app, &APP_ACTIONS, key, false) ||
        keymap_find(keymap, &EDIT_ACTIONS, key, false, editor) != NULL)
        return false;
    const Action *action = keymap_find(keymap, &EDIT_ACTIONS, key, false, NULL);
    if (action != NULL)
        app_say(app, PAINT_TEXT, "%s (%s) does not apply to %s.", key_label(key).text, action->help,
                editor->puzzle.kind->name);
    else if (key_is_printable(key))
        app_say(app, PAINT_TEXT,
                "%s is no symbol of this puzzle, and no command; {edit.commands} lists those.",
                key_label(key).text);
    return false;
}

static double tick(void *self) {
    Editor *editor = self;
    editor_keep_analysing(editor);
    if (!editor->draft_due)
        return NEVER;
    const double rest = slot_rest_left(&editor->draft);
    Error error;
    if (rest <= 0 && !editor_keep_draft(editor, &error))
        app_say(editor->app, PAINT_BAD, "The draft cannot be kept: %s.", error.cause);
    return rest > 0 ? rest : NEVER;
}

static void explain(const void *self, Text *out) {
    const Editor *editor = self;
    text_add(out, "# Designing a puzzle\n");
    text_add(out,
             "- Type a symbol from the palette to put it at the cursor. A click or a drag "
             "draws with the brush, the right button erases, and the middle one only moves "
             "the cursor.\n"
             "- Shaded cells are those on which the solutions differ, and the pieces shown are the "
             "same in all. While a solution is "
             "on show, making the puzzle unique keeps that one.\n");
    if (editor_has_open_clues(editor))
        text_add(
            out,
            "- To have only the numbers found, draw open clues (?) and fill them in. With none on "
            "the board, all the numbers are chosen anew; with no numbers, every wall gets one.\n");
    if (editor_has_stones(editor))
        text_add(out, "- Type a stone's two numbers to add it. In the table, a click adds a stone "
                      "and the right button takes one away.\n");
    text_add(out, "- The solver judges every change as you make it. Work that is not saved is kept "
                  "as a draft, which the menu offers again.\n\n");
    add_rules(editor->puzzle.kind, out);
}

static void close_editor(void *self) {
    Editor *editor = self;
    Error error;
    if (!editor_keep_draft(editor, &error))
        text_format(&editor->app->exit_message, "The draft could not be kept: %s.\n", error.cause);
    slot_close(&editor->draft);
    undo_stack_free(&editor->undo);
    findings_free(&editor->findings);
    LIST_FREE(&editor->shading);
    scene_free(&editor->forced);
    grid_free(&editor->assistant.layout);
    grid_free(&editor->assistant.filling);
    puzzle_free(&editor->puzzle);
    puzzle_free(&editor->saved);
    text_free(&editor->path);
    text_free(&editor->asked_path);
    free(editor);
}

static const ScreenType EDIT_SCREEN = {.actions = &EDIT_ACTIONS,
                                       .draw = editor_draw,
                                       .intercept = intercept,
                                       .move = editor_move,
                                       .tick = tick,
                                       .explain = explain,
                                       .may_close = editor_may_close,
                                       .close = close_editor};

/* Takes over the puzzle. */
static Editor *push_editor(App *app, Puzzle puzzle) {
    Editor *editor = NEW(Editor, 1);
    editor->app = app;
    editor->puzzle = puzzle;
    editor->puzzle.difficulty = DIFFICULTY_UNKNOWN;
    puzzle_clear_position(&editor->puzzle);
    editor->symmetry = detect_symmetry(&editor->puzzle);
    editor->brush.first_pips = NO_NUMBER;
    editor->options.browsing = editor_has_stones(editor) && grid_is_empty(&puzzle.board);
    editor_choose_stones(editor, editor->options.browsing);
    editor_forget_findings(editor);
    app_push(app, &EDIT_SCREEN, editor);
    return editor;
}

static void open_new_board(void *app, int32_t kind) {
    Puzzle puzzle = puzzle_new(KINDS[kind], KINDS[kind]->usual_side, KINDS[kind]->usual_side);
    edit_open(app, &puzzle, NULL);
    puzzle_free(&puzzle);
}

void edit_open(App *app, const Puzzle *puzzle, const char *path) {
    if (puzzle == NULL) {
        ask_for_kind(app, "Design a new puzzle", open_new_board, app);
        return;
    }
    Editor *editor = push_editor(app, puzzle_copy(puzzle));
    editor->saved = puzzle_copy(&editor->puzzle);
    if (path != NULL)
        editor_adopt_file(editor, path);
}

void edit_resume(App *app, const char *path) {
    Slot slot = {0};
    Puzzle puzzle;
    Text text = {0};
    Error error;
    if (slot_resume_draft(&slot, path, &puzzle, &text, &error)) {
        Editor *editor = push_editor(app, puzzle);
        editor->draft = slot;
        editor->path = text;
        editor->checksum = slot.base;
        return;
    }
    text_clear(&text);
    error_describe(&error, path, &text);
    app_say(app, PAINT_BAD, "%s", text_string(&text));
    text_free(&text);
    slot_close(&slot);
}
