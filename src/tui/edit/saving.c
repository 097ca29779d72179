/* The puzzle's own file, the draft that saves itself, and leaving. */
#include "tui/edit/editor.h"

#include "store/files.h"
#include "store/own.h"
#include "tui/widgets/dialogs.h"

#include <limits.h>
#include <string.h>
#include <unistd.h>

static const char EXTENSION[] = ".puzzle";

typedef enum { LEAVE_WITH_DRAFT, LEAVE_SAVED, LEAVE_WITHOUT, LEAVE_NOT } Leaving;

bool editor_is_unsaved(const Editor *editor) {
    return editor->saved.kind == NULL || !same_design(&editor->puzzle, &editor->saved);
}

bool editor_keep_draft(Editor *editor, Error *error) {
    editor->draft_due = false;
    if (editor_is_unsaved(editor))
        return slot_save_draft(&editor->draft, &editor->puzzle,
                               editor->path.length > 0 ? text_string(&editor->path) : NULL, error);
    slot_discard(&editor->draft);
    return true;
}

/* A draft may be resumed from another folder, where a relative path would name another file. */
void editor_set_path(Editor *editor, const char *path) {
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
    Puzzle graded = editor->puzzle;
    graded.difficulty = editor->findings.difficulty;
    if (!puzzle_validate(&graded, error) || !puzzle_file_save(path, &graded, error))
        return false;
    editor_set_path(editor, path);
    Text shown = {0};
    path_abbreviate(text_string(&editor->path), &shown);
    app_say(editor->app, PAINT_GOOD, "Saved as %s", text_string(&shown));
    text_free(&shown);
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

static bool accept_path(void *self, const char *answer, Error *error) {
    Editor *editor = self;
    Text *path = &editor->asked_path;
    if (*answer == '\0' || answer[strlen(answer) - 1] == '/')
        return FAIL(error, "the file needs a name");
    text_clear(path);
    text_add(path, answer);
    if (!is_puzzle_file(path))
        text_add(path, EXTENSION);
    if (!file_exists(path->bytes) || strcmp(path->bytes, text_string(&editor->path)) == 0)
        return save_to(editor, path->bytes, error);
    ask_to_confirm(editor->app, "There is a file of that name already.", "Overwrite", overwrite,
                   editor);
    return true;
}

static void ask_for_path(Editor *editor) {
    Text path = {0};
    Text shown = {0};
    Error error;
    if (is_puzzle_file(&editor->path))
        path_abbreviate(text_string(&editor->path), &shown);
    else if (own_puzzle_path(&editor->puzzle, &path, &error))
        path_abbreviate(text_string(&path), &shown);
    ask_text(editor->app,
             &(TextQuestion){
                 .title = "Save as",
                 .message = path.length > 0 ? "The menu lists the puzzles in this folder." : NULL,
                 .initial = text_string(&shown),
                 .paths = true,
                 .accept = accept_path,
                 .context = editor});
    text_free(&shown);
    text_free(&path);
}

/* A file in another format is never written over in this one. */
static void save(Editor *editor, bool under_new_name) {
    if (under_new_name || !is_puzzle_file(&editor->path))
        ask_for_path(editor);
    else
        save_or_complain(editor, &editor->path);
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
    else if (how != LEAVE_NOT && editor_keep_draft(editor, &error))
        depart(editor);
    else if (how != LEAVE_NOT)
        app_say(editor->app, PAINT_BAD, "The draft cannot be kept: %s.", error.cause);
}

bool editor_may_close(void *self, bool quitting) {
    static const Option OPTIONS[] = {
        [LEAVE_WITH_DRAFT] = {"Leave", "the menu keeps it as a draft", 'l'},
        [LEAVE_SAVED] = {"Save and leave", NULL, 's'},
        [LEAVE_WITHOUT] = {"Discard the changes", NULL, 'd'},
        [LEAVE_NOT] = {"Keep editing", NULL, 'e'},
    };
    Editor *editor = self;
    if (!editor_is_unsaved(editor))
        return true;
    editor->departure = quitting ? QUITTING : LEAVING;
    ask_option(editor->app, &(ListQuestion){.title = "This puzzle is not saved",
                                            .options = OPTIONS,
                                            .count = LENGTH(OPTIONS),
                                            .choose = leave,
                                            .context = editor});
    return false;
}
