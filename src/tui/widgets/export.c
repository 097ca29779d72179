#include "tui/widgets/export.h"

#include "core/kind.h"
#include "formats/ambiguity.h"
#include "store/files.h"
#include "tui/widgets/dialogs.h"

#include <string.h>

typedef struct {
    App *app;
    Text contents;
    Text path;
} PendingFile;

static bool write_file(const PendingFile *file, Error *error) {
    if (!file_replace(text_string(&file->path), &file->contents, error))
        return false;
    app_say(file->app, PAINT_GOOD, "Wrote %s", path_phrase(text_string(&file->path)).text);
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
    static const ScreenType KEEPER = {.overlay = true, .close = close_file};
    PendingFile *file = NEW(PendingFile, 1);
    *file = (PendingFile){.app = app, .contents = *contents};
    *contents = (Text){0};
    app_push(app, &KEEPER, file);
    suggest_name(puzzle, extension, &file->path);
    ask_text(app, ASK_PATH, "Export", phrase("%sWrite it to:", remark).text,
             text_string(&file->path), accept_path, file);
}

typedef enum { CONTENT_PUZZLE, CONTENT_SOLUTION, CONTENT_POSITION } Content;

/* The dialogs fill it in, and a copy is the job: solving and writing both may take long. */
typedef struct {
    App *app;
    Puzzle puzzle;
    const Format *format;
    Content content;
    WriteOptions options;
    bool good;
    Written written;
    Text ambiguity;
    Error error;
} Export;

static void free_export(void *data) {
    Export *export = data;
    puzzle_free(&export->puzzle);
    written_free(&export->written);
    text_free(&export->ambiguity);
    free(export);
}

static bool put_solution(Puzzle *puzzle, Control *control, Error *error) {
    Answer answer = solve_puzzle(puzzle, &(SolveOptions){0}, control);
    const Outcome outcome = answer.outcome;
    if (outcome == OUTCOME_SOLVED)
        memcpy(puzzle->position.at, answer.position.at, (size_t)grid_area(&answer.position));
    answer_free(&answer);
    return outcome == OUTCOME_SOLVED ||
           FAIL(error, outcome == OUTCOME_UNSOLVABLE ? "the puzzle has no solution"
                                                     : "the solver could not finish");
}

static void run_writing(void *data, Control *control) {
    Export *job = data;
    job->options.control = control;
    if (job->content != CONTENT_POSITION)
        puzzle_clear_position(&job->puzzle);
    job->options.is_answer = job->content == CONTENT_SOLUTION;
    job->good =
        (job->content != CONTENT_SOLUTION || put_solution(&job->puzzle, control, &job->error)) &&
        job->format->write(&job->puzzle, &job->options, &job->written, &job->error);
    if (job->good)
        describe_ambiguity(&job->puzzle, job->format, control, &job->ambiguity);
}

static void take_writing(void *app, void *data) {
    Export *job = data;
    Text remark = {0};
    if (job->ambiguity.length > 0)
        text_format(&remark, "Warning: %s. ", text_string(&job->ambiguity));
    if (job->written.dropped.length > 0)
        text_format(&remark, "This format leaves out %s. ", text_string(&job->written.dropped));
    if (job->good)
        save_as(app, &job->puzzle, job->format->extension, text_string(&remark),
                &job->written.text);
    else
        app_say(app, PAINT_BAD, "Not exported: %s", job->error.cause);
    text_free(&remark);
}

static void choose_content(void *context, int32_t content) {
    Export *job = COPY(Export, context, 1);
    job->puzzle = puzzle_copy(&job->puzzle);
    job->content = (Content)content;
    run_with_progress(job->app, "Export", (Job){run_writing, free_export, job}, take_writing,
                      job->app);
}

static void choose_format(void *context, int32_t format) {
    Export *export = context;
    export->format = &FORMATS[format];
    Chooser *chooser = ask_option(export->app, "Export", "", choose_content, export);
    chooser_add(chooser, CONTENT_PUZZLE, NO_KEY, "The puzzle alone", "");
    chooser_add(chooser, CONTENT_SOLUTION, NO_KEY, "With a solution", "");
    if (puzzle_has_progress(&export->puzzle))
        chooser_add(chooser, CONTENT_POSITION, NO_KEY, "With your position", "");
}

void export_open(App *app, const Puzzle *puzzle) {
    static const ScreenType KEEPER = {.overlay = true, .close = free_export};
    Export *export = NEW(Export, 1);
    *export = (Export){app, puzzle_copy(puzzle), .options.ascii = !app->look.unicode};
    app_push(app, &KEEPER, export);
    Chooser *chooser = ask_option(app, "Export as", "", choose_format, export);
    for (int32_t i = 0; i < FORMAT_COUNT; i++)
        if (format_suits(&FORMATS[i], puzzle))
            chooser_add(chooser, i, NO_KEY, FORMATS[i].name, FORMATS[i].help);
}
