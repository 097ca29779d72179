#include "tui/edit/saving.h"

#include "core/random.h"
#include "formats/decode.h"
#include "formats/load.h"
#include "store/files.h"
#include "store/own.h"
#include "tui/widgets/dialogs.h"

#include <limits.h>
#include <string.h>
#include <unistd.h>

static const char EXTENSION[] = ".puzzle";

typedef enum { LEAVE_WITH_DRAFT, LEAVE_SAVED, LEAVE_WITHOUT } LeaveChoice;
typedef enum { CONFLICT_RENAME, CONFLICT_REPLACE, CONFLICT_RELOAD } Resolution;
typedef enum { DRAFT_RESUME, DRAFT_DISCARD } DraftChoice;

/* Odd, so that it is never 0. */
static uint64_t file_checksum(const char *path) {
    Text text = {0};
    Error unwanted;
    uint64_t sum = decode_file(path, &text, &unwanted);
    for (size_t i = 0; i < text.length; i++)
        sum = scramble(sum + (uint8_t)text.bytes[i]);
    text_free(&text);
    return sum | 1;
}

bool editor_is_unsaved(const Editor *editor) {
    return editor->saved.kind == NULL || !same_design(&editor->puzzle, &editor->saved);
}

bool editor_keep_draft(Editor *editor, Error *error) {
    editor->draft_due = false;
    editor->draft.base = editor->checksum;
    if (editor_is_unsaved(editor))
        return slot_save_draft(&editor->draft, &editor->puzzle,
                               editor->path.length > 0 ? text_string(&editor->path) : NULL, error);
    slot_discard(&editor->draft);
    return true;
}

/* A draft may be resumed from another folder, where a relative path would name another file. */
static void set_path(Editor *editor, const char *path) {
    char folder[PATH_MAX];
    Text whole = {0};
    if (path[0] != '/' && getcwd(folder, sizeof folder) != NULL)
        text_format(&whole, "%s/", folder);
    text_add(&whole, path);
    text_free(&editor->path);
    editor->path = whole;
}

static void consider_saved(Editor *editor) {
    puzzle_free(&editor->saved);
    editor->saved = puzzle_copy(&editor->puzzle);
    editor->draft_due = true;
}

static void depart(Editor *editor) {
    if (editor->departure != STAYING)
        app_close(editor->app, editor);
    if (editor->departure == QUITTING)
        app_quit(editor->app);
}

static bool save_to(Editor *editor, const char *path, Error *error) {
    const Puzzle graded = editor_graded(editor);
    if (!puzzle_validate(&graded, error) || !puzzle_file_save(path, &graded, error))
        return false;
    editor->checksum = file_checksum(path);
    set_path(editor, path);
    app_say(editor->app, PAINT_GOOD, "Saved as %s", path_phrase(text_string(&editor->path)).text);
    consider_saved(editor);
    depart(editor);
    return true;
}

static void save_or_complain(Editor *editor, const Text *path) {
    Error error;
    if (!save_to(editor, text_string(path), &error))
        app_say(editor->app, PAINT_BAD, "Not saved: %s.", error.cause);
}

static void overwrite(void *self) {
    Editor *editor = self;
    save_or_complain(editor, &editor->asked_path);
}

static bool is_puzzle_file(const Text *path) {
    const size_t length = strlen(EXTENSION);
    return path->length > length && strcmp(path->bytes + path->length - length, EXTENSION) == 0;
}

/* The other version is copied before it is replaced. */
static bool save_over_other_version(Editor *editor, const char *copy, Error *error) {
    Text other = {0};
    const char *path = text_string(&editor->path);
    const bool saved = puzzle_validate(&editor->puzzle, error) &&
                       decode_file(path, &other, error) && file_replace(copy, &other, error) &&
                       save_to(editor, path, error);
    text_free(&other);
    return saved;
}

/* The design gives way as a step that can be undone, and stays among the drafts. */
static bool reload(Editor *editor, Error *error) {
    const uint64_t checksum = file_checksum(text_string(&editor->path));
    Game game;
    if (!editor_keep_draft(editor, error) ||
        !load_game(text_string(&editor->path), editor->puzzle.kind, &game, error))
        return false;
    const bool fits = game.puzzle.kind == editor->puzzle.kind;
    if (fits) {
        slot_close(&editor->draft);
        editor_commit(editor, puzzle_copy(&game.puzzle));
        editor->checksum = checksum;
        consider_saved(editor);
        app_say(editor->app, PAINT_TEXT,
                "This is the file's version; {edit.undo} brings yours back.");
    }
    game_free(&game);
    return fits || FAIL(error, "the file now holds another type of puzzle");
}

static void resolve_conflict(void *self, int32_t resolution) {
    Editor *editor = self;
    const char *copy = text_string(&editor->asked_path);
    Error error;
    if (resolution == CONFLICT_RENAME) {
        save_or_complain(editor, &editor->asked_path);
    } else if (resolution == CONFLICT_RELOAD && !reload(editor, &error)) {
        app_say(editor->app, PAINT_BAD, "Not loaded: %s.", error.cause);
    } else if (resolution == CONFLICT_REPLACE && save_over_other_version(editor, copy, &error)) {
        app_say(editor->app, PAINT_GOOD, "Saved. The other version is beside it, as %s",
                strrchr(copy, '/') + 1);
    } else if (resolution == CONFLICT_REPLACE) {
        app_say(editor->app, PAINT_BAD, "Not saved: %s.", error.cause);
    }
}

static void save_unless_changed(Editor *editor) {
    const char *path = text_string(&editor->path);
    if (!file_exists(path) || file_checksum(path) == editor->checksum) {
        save_or_complain(editor, &editor->path);
        return;
    }
    /* The copy of "first.puzzle" is "first-2.puzzle". */
    const Phrase stem = phrase("%.*s", (int)(strlen(path) - strlen(EXTENSION)), path);
    file_unused_name(stem.text, &EXTENSION[1], &editor->asked_path);
    const Phrase message =
        phrase("Both versions are kept, whichever you choose. A copy would be %s",
               path_phrase(text_string(&editor->asked_path)).text);
    Chooser *chooser = ask_option(editor->app,
                                  editor->checksum != 0 ? "The file has changed on disk"
                                                        : "The file may have changed on disk",
                                  message.text, resolve_conflict, editor);
    chooser_add(chooser, CONFLICT_RENAME, 'c', "Save mine as the copy", "the file stays as it is");
    chooser_add(chooser, CONFLICT_REPLACE, 'r', "Replace the file", "its version becomes the copy");
    chooser_add(chooser, CONFLICT_RELOAD, 'l', "Load the file", "mine is kept as a draft");
    chooser_add(chooser, CANCEL, 'e', "Keep editing", "");
}

/* Saving over a file in another format, or one with a position, would lose that. */
static bool saves_in_place(const Editor *editor) {
    Game game;
    Error unwanted;
    const char *path = text_string(&editor->path);
    if (!is_puzzle_file(&editor->path) || !load_game(path, editor->puzzle.kind, &game, &unwanted))
        return is_puzzle_file(&editor->path);
    const bool begun = puzzle_has_progress(&game.puzzle);
    game_free(&game);
    return !begun || file_checksum(path) != editor->checksum;
}

static bool accept_path(void *self, const char *answer, Error *error) {
    Editor *editor = self;
    Text *path = &editor->asked_path;
    if (*answer == '\0' || answer[strlen(answer) - 1] == '/')
        return FAIL(error, "the file needs a name");
    text_clear(path);
    text_add(path, answer);
    if (!is_puzzle_file(path))
        text_add(path, EXTENSION);
    if (!file_exists(path->bytes))
        return save_to(editor, path->bytes, error);
    if (!saves_in_place(editor) || !paths_name_one_file(path->bytes, text_string(&editor->path)))
        ask_to_confirm(editor->app, "There is a file of that name already.", "Overwrite", overwrite,
                       editor);
    else
        save_unless_changed(editor);
    return true;
}

static void save(Editor *editor, bool under_new_name) {
    const bool in_place = saves_in_place(editor);
    if (in_place && !under_new_name) {
        save_unless_changed(editor);
        return;
    }
    Text own = {0};
    Error error;
    const Text *path = in_place ? &editor->path : &own;
    const bool has_name = in_place || own_puzzle_path(&editor->puzzle, &own, &error);
    ask_text(editor->app, ASK_PATH, "Save as",
             own.length > 0 ? "The menu lists the puzzles in this folder." : "",
             has_name ? path_phrase(text_string(path)).text : "", accept_path, editor);
    text_free(&own);
}

void editor_save(void *self, int32_t under_new_name) {
    Editor *editor = self;
    editor->departure = STAYING;
    save(editor, under_new_name);
}

static void leave(void *self, int32_t how) {
    Editor *editor = self;
    Error error;
    if (how == LEAVE_WITHOUT)
        consider_saved(editor);
    if (how == LEAVE_SAVED)
        save(editor, false);
    else if (editor_keep_draft(editor, &error))
        depart(editor);
    else
        app_say(editor->app, PAINT_BAD, "The draft cannot be kept: %s.", error.cause);
}

bool editor_may_close(void *self, bool quitting) {
    Editor *editor = self;
    if (!editor_is_unsaved(editor))
        return true;
    editor->departure = quitting ? QUITTING : LEAVING;
    Chooser *chooser = ask_option(editor->app, "This puzzle is not saved", "", leave, editor);
    chooser_add(chooser, LEAVE_WITH_DRAFT, 'l', "Leave", "the menu keeps it as a draft");
    chooser_add(chooser, LEAVE_SAVED, 's', "Save and leave", "");
    chooser_add(chooser, LEAVE_WITHOUT, 'd', "Discard the changes", "");
    chooser_add(chooser, CANCEL, 'e', "Keep editing", "");
    return false;
}

static void take_draft(void *self, int32_t choice) {
    Editor *editor = self;
    const char *draft = text_string(&editor->asked_path);
    Puzzle puzzle;
    Text file = {0};
    Error error;
    if (choice == DRAFT_RESUME &&
        slot_resume_draft(&editor->draft, draft, &puzzle, &file, &error)) {
        editor->checksum = editor->draft.base;
        editor_commit(editor, puzzle);
        editor->symmetry = detect_symmetry(&editor->puzzle);
        editor->draft_due = true;
    } else if (choice == DRAFT_RESUME || !saved_file_remove(draft, &error)) {
        app_say(editor->app, PAINT_BAD, "The draft stays as it is: %s.", error.cause);
    }
    text_free(&file);
}

/* The menu may have read the file long ago, and --goal may have replaced its goal. */
static bool is_on_disk(const Puzzle *puzzle, const char *path) {
    Game game;
    Error unwanted;
    if (!load_game(path, puzzle->kind, &game, &unwanted))
        return false;
    game.puzzle.goal = puzzle->goal;
    const bool same = same_design(&game.puzzle, puzzle);
    game_free(&game);
    return same;
}

void editor_adopt_file(Editor *editor, const char *path) {
    set_path(editor, path);
    const uint64_t checksum = file_checksum(path);
    editor->checksum = is_on_disk(&editor->puzzle, path) ? checksum : 0;
    if (!saved_draft_find(editor->puzzle.kind, path, &editor->asked_path))
        return;
    Chooser *chooser =
        ask_option(editor->app, "There is a draft of this file",
                   "An earlier editor ended with changes not saved.", take_draft, editor);
    chooser_add(chooser, DRAFT_RESUME, 'r', "Resume the draft", "undo goes back to the file");
    chooser_add(chooser, CANCEL, 'o', "Open the file as saved", "the menu keeps the draft");
    chooser_add(chooser, DRAFT_DISCARD, 'd', "Discard the draft", "");
}
