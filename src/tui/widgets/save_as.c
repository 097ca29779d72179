#include "tui/widgets/save_as.h"

#include "core/kind.h"
#include "formats/slice.h"
#include "store/files.h"
#include "store/folders.h"
#include "tui/widgets/dialog_state.h"
#include "tui/widgets/dialogs.h"

typedef struct {
    App *app;
    Text contents;
    Text path;
} PendingFile;

static bool write_file(const PendingFile *file, Error *error) {
    if (!file_replace(text_string(&file->path), &file->contents, error))
        return false;
    Text shown = {0};
    path_abbreviate(text_string(&file->path), &shown);
    app_say(file->app, PAINT_GOOD, "Wrote %s", text_string(&shown));
    text_free(&shown);
    return true;
}

static void overwrite(void *context) {
    const PendingFile *file = context;
    Error error;
    if (!write_file(file, &error))
        app_say(file->app, PAINT_BAD, "Not exported: %s", error.cause);
}

static bool accept_path(void *context, const char *path, Error *error) {
    PendingFile *file = context;
    if (*path == '\0')
        return FAIL(error, "Type a name for the file.");
    text_clear(&file->path);
    text_add(&file->path, path);
    if (!file_exists(path))
        return write_file(file, error);
    ask_to_confirm(file->app, "There is a file of that name already.", "Overwrite it", overwrite,
                   file);
    return true;
}

static void suggest_name(const Puzzle *puzzle, const char *extension, Text *name) {
    Text stem = {0};
    for (const char *at = puzzle->title; *at != '\0' && stem.length < 40; at++) {
        if (is_letter(*at) || is_digit(*at))
            text_add_char(&stem, lower_case(*at));
        else if (*at == ' ' && stem.length > 0)
            text_add_char(&stem, '-');
    }
    file_unused_name(stem.length > 0 ? text_string(&stem) : puzzle->kind->name, extension, name);
    text_free(&stem);
}

static void close_file(void *self) {
    PendingFile *file = self;
    text_free(&file->contents);
    text_free(&file->path);
    free(file);
}

void save_as(App *app, const Puzzle *puzzle, const char *extension, const char *remark,
             Text *contents) {
    PendingFile *file = NEW(PendingFile, 1);
    *file = (PendingFile){.app = app, .contents = *contents};
    *contents = (Text){0};
    keep_for_dialogs(app, file, close_file);
    Text name = {0};
    Text message = {0};
    suggest_name(puzzle, extension, &name);
    text_format(&message, "%sWrite it to:", remark);
    ask_text(app, &(TextQuestion){.title = "Export",
                                  .message = text_string(&message),
                                  .initial = text_string(&name),
                                  .paths = true,
                                  .accept = accept_path,
                                  .context = file});
    text_free(&message);
    text_free(&name);
}
