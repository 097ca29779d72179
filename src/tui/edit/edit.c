/* The edit screen's keys, and the ways into it. */
#include "tui/edit/edit.h"

#include "kinds/kinds.h"
#include "tui/edit/analysis.h"
#include "tui/edit/assist.h"
#include "tui/edit/brush.h"
#include "tui/edit/details.h"
#include "tui/edit/draw.h"
#include "tui/edit/reshape.h"
#include "tui/edit/saving.h"
#include "tui/screens.h"
#include "tui/widgets/dialogs.h"
#include "tui/widgets/export.h"
#include "tui/widgets/help.h"

typedef enum { SHOW_PLAY, SHOW_WATCH, SHOW_EXPORT } Destination;

/* The actions before this one need no place in the list of commands. */
enum { FIRST_COMMAND = 8 };

static void show_elsewhere(void *self, int32_t where) {
    Editor *editor = self;
    if (editor->invalid) {
        app_say(editor->app, PAINT_WARNING, "Not yet: %s.", editor->flaw.cause);
        return;
    }
    Puzzle graded = editor->puzzle;
    graded.difficulty = editor->findings.difficulty;
    editor_stop_analysing(editor);
    if (where == SHOW_PLAY)
        switch_to_play(editor->app, &graded);
    else if (where == SHOW_WATCH)
        watch_open(editor->app, &graded);
    else
        export_open(editor->app, &graded);
}

static bool has_clues(const void *self) {
    const Editor *editor = self;
    return editor->puzzle.kind->true_clue != NULL;
}

static void list_commands(void *self, int32_t unused);

static const Action ACTIONS[] = {
    {"draw", "Space", "draw with the brush, or add a stone", editor_use_brush, false, NULL},
    {"erase", "x Delete Backspace", "erase, or take a stone away", editor_use_brush, true, NULL},
    {"brush", "Tab", "the next brush", editor_next_brush, 1, NULL},
    {"brush-back", "Shift-Tab", "the brush before", editor_next_brush, -1, NULL},
    {"more", ">", "one more of this piece", editor_adjust_supply, 1, editor_has_supply},
    {"fewer", "<", "one fewer of this piece", editor_adjust_supply, -1, editor_has_supply},
    {"stop", "Esc", "stop the solver", editor_pause, 0, editor_is_busy},
    {"commands", "Enter", "choose from all the commands", list_commands, 0, NULL},
    {"unique", "m", "make it unique", editor_make_unique, 0, has_clues},
    {"spare", "n", "show needless clues; again to remove them", editor_spare_clues, 0, has_clues},
    {"open", "o", "put an open clue (?) at the cursor", editor_open_clue, 0, editor_has_open_clues},
    {"fill", "i", "fill in the open clues; again for other numbers", editor_fill, 0,
     editor_has_open_clues},
    {"level", "d", "choose the difficulty to fill in at", editor_ask_level, 0,
     editor_has_open_clues},
    {"stones", "b", "turn from the stones to the board, or back", editor_toggle_stones, 0,
     editor_has_stones},
    {"path", "w", "show or hide the solving path", editor_toggle_path, 0, NULL},
    {"solution", "v", "show or hide a solution", editor_toggle_solution, 0, NULL},
    {"next", "]", "the next solution", editor_browse, 1, NULL},
    {"previous", "[", "the solution before", editor_browse, -1, NULL},
    {"marked", ".", "go to the next marked or shaded place", editor_go_to_marked, 0, NULL},
    {"count", "c", "let the solver go on to the end, or stop it", editor_toggle_count, 0, NULL},
    {"undo", "u", "undo", editor_undo, false, NULL},
    {"redo", "U Ctrl-R", "redo", editor_undo, true, NULL},
    {"size", "z", "change the size", editor_ask_size, 0, NULL},
    {"insert", "I Insert", "insert a row or column", editor_ask_line, 1, NULL},
    {"delete", "D", "delete a row or column", editor_ask_line, -1, NULL},
    {"shift", "M", "shift the board with the arrows", editor_start_shifting, 0, NULL},
    {"rotate", "r", "rotate clockwise", editor_transform, TRANSFORM_TURN_RIGHT, NULL},
    {"mirror", "f", "flip left to right", editor_transform, TRANSFORM_MIRROR, NULL},
    {"flip", "F", "flip top to bottom", editor_transform, TRANSFORM_FLIP, NULL},
    {"symmetry", "y", "draw symmetrically", editor_ask_symmetry, 0, NULL},
    {"clear", "X", "clear the board", editor_clear, 0, NULL},
    {"pieces", "p", "set the pieces", editor_ask_detail, DETAIL_OWN_KEYS, editor_has_own_keys},
    {"goal", "g", "set the goal", editor_ask_detail, DETAIL_GOAL, NULL},
    {"title", "t", "set the title", editor_ask_detail, DETAIL_TITLE, NULL},
    {"author", "a", "set the author", editor_ask_detail, DETAIL_AUTHOR, NULL},
    {"save", "s Ctrl-S", "save", editor_save, false, NULL},
    {"save-as", "S", "save under another name", editor_save, true, NULL},
    {"export", "e", "export in another format", show_elsewhere, SHOW_EXPORT, NULL},
    {"play", "P", "play it", show_elsewhere, SHOW_PLAY, NULL},
    {"watch", "W", "watch the solver on it", show_elsewhere, SHOW_WATCH, NULL},
};

const ActionTable EDIT_ACTIONS = {"edit", "Editing", ACTIONS, LENGTH(ACTIONS)};

/* NULL past the last that applies. */
static const Action *command_numbered(const Editor *editor, int32_t number) {
    for (int32_t i = FIRST_COMMAND; i < LENGTH(ACTIONS); i++)
        if ((ACTIONS[i].applies == NULL || ACTIONS[i].applies(editor)) && number-- == 0)
            return &ACTIONS[i];
    return NULL;
}

static void run_command(void *self, int32_t number) {
    const Action *action = command_numbered(self, number);
    action->run(self, action->argument);
}

static void list_commands(void *self, int32_t unused) {
    (void)unused;
    Editor *editor = self;
    ChooserOption options[LENGTH(ACTIONS)];
    int32_t count = 0;
    for (const Action *action; (action = command_numbered(editor, count)) != NULL; count++)
        options[count] =
            (ChooserOption){.label = action->help,
                            .key = keymap_keys(&editor->app->preferences.keymap, action).at[0]};
    ask_option(editor->app, &(ListQuestion){.title = "Commands",
                                            .options = options,
                                            .count = count,
                                            .choose = run_command,
                                            .context = editor});
}

static const Action *action_for(const Editor *editor, const ActionTable *table, Key key) {
    const Action *found = NULL;
    for (const Action *action = table->actions; action < table->actions + table->count; action++)
        if (keymap_has(&editor->app->preferences.keymap, action, key, false) &&
            (found == NULL || action->applies == NULL || action->applies(editor)))
            found = action;
    return found;
}

/* A key that would do nothing says so. */
static bool intercept(void *self, const UserEvent *event) {
    Editor *editor = self;
    if (editor_intercept(editor, event))
        return true;
    if (event->kind != USER_KEY || action_for(editor, &MOVE_ACTIONS, event->key) != NULL ||
        action_for(editor, &APP_ACTIONS, event->key) != NULL)
        return false;
    const Action *action = action_for(editor, &EDIT_ACTIONS, event->key);
    if (action == NULL && key_is_printable(event->key))
        app_say(editor->app, PAINT_TEXT,
                "%s is no symbol of this puzzle, and no command; %s lists those.",
                key_label(event->key).text, app_key_name(editor->app, "edit.commands").text);
    else if (action != NULL && action->applies != NULL && !action->applies(editor))
        app_say(editor->app, PAINT_TEXT, "%s (%s) does not apply to %s.",
                key_label(event->key).text, action->help, editor->puzzle.kind->name);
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
    help_add_rules(editor->puzzle.kind, out);
}

static void close_editor(void *self) {
    Editor *editor = self;
    Error error;
    if (!editor_keep_draft(editor, &error))
        text_format(&editor->app->farewell, "The draft could not be kept: %s.\n", error.cause);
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
    editor->options.browsing = editor_has_stones(editor) &&
                               grid_count(&puzzle.board, SYMBOL_EMPTY) == grid_area(&puzzle.board);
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

void edit_resume(App *app, const char *draft_path) {
    Slot slot = {0};
    Puzzle puzzle;
    Text text = {0};
    Error error;
    if (slot_resume_draft(&slot, draft_path, &puzzle, &text, &error)) {
        Editor *editor = push_editor(app, puzzle);
        editor->draft = slot;
        editor->path = text;
        editor->checksum = slot.base;
        return;
    }
    text_clear(&text);
    error_describe(&error, draft_path, &text);
    app_say(app, PAINT_BAD, "%s", text_string(&text));
    text_free(&text);
    slot_close(&slot);
}
