#include "tui/widgets/export.h"

#include "core/kind.h"
#include "formats/slice.h"
#include "formats/write.h"
#include "store/files.h"
#include "store/folders.h"
#include "tui/widgets/dialogs.h"

typedef enum { CONTENT_PUZZLE, CONTENT_SOLUTION, CONTENT_POSITION } Content;

/* An unseen screen beneath the dialogs, which owns what they share and goes when they do. */
typedef struct {
    App *app;
    Puzzle puzzle;
    IntList offered; /* indices of FORMATS */
    const Format *format;
    Written written;
    Text path;
} Export;

/* Solving and writing both may take long, so both are one job. */
typedef struct {
    Puzzle puzzle;
    const Format *format;
    Content content;
    WriteOptions options;
    bool good;
    Written written;
    Error error;
} Writing;

static void free_writing(void *data) {
    Writing *writing = data;
    puzzle_free(&writing->puzzle);
    written_free(&writing->written);
    free(writing);
}

static bool put_solution(Puzzle *puzzle, Control *control, Error *error) {
    Answer answer = solve_puzzle(puzzle, &(SolveOptions){0}, control);
    const Outcome outcome = answer.outcome;
    Move move = {0};
    if (outcome == OUTCOME_SOLVED)
        move_between(&move, &puzzle->position, &answer.position);
    move_apply(&move, &puzzle->position);
    LIST_FREE(&move);
    answer_free(&answer);
    return outcome == OUTCOME_SOLVED ||
           FAIL(error, outcome == OUTCOME_UNSOLVABLE ? "the puzzle has no solution"
                                                     : "the solver could not finish");
}

static void run_writing(void *data, Control *control) {
    Writing *job = data;
    job->options.control = control;
    if (job->content != CONTENT_POSITION)
        puzzle_clear_position(&job->puzzle);
    job->good =
        (job->content != CONTENT_SOLUTION || put_solution(&job->puzzle, control, &job->error)) &&
        job->format->write(&job->puzzle, &job->options, &job->written, &job->error);
}

static bool write_file(const Export *export, Error *error) {
    if (!file_replace(text_string(&export->path), &export->written.text, error))
        return false;
    Text shown = {0};
    path_abbreviate(text_string(&export->path), &shown);
    app_say(export->app, PAINT_GOOD, "Wrote %s", text_string(&shown));
    text_free(&shown);
    return true;
}

static void overwrite(void *context) {
    const Export *export = context;
    Error error;
    if (!write_file(export, &error))
        app_say(export->app, PAINT_BAD, "Not exported: %s", error.cause);
}

static bool accept_path(void *context, const char *path, Error *error) {
    Export *export = context;
    if (*path == '\0')
        return FAIL(error, "Type a name for the file.");
    text_clear(&export->path);
    text_add(&export->path, path);
    if (!file_exists(path))
        return write_file(export, error);
    ask_to_confirm(export->app, "There is a file of that name already.", "Overwrite it", overwrite,
                   export);
    return true;
}

static void suggest_name(const Export *export, Text *name) {
    Text stem = {0};
    for (const char *at = export->puzzle.title; *at != '\0' && stem.length < 40; at++) {
        if (is_letter(*at) || is_digit(*at))
            text_add_char(&stem, lower_case(*at));
        else if (*at == ' ' && stem.length > 0)
            text_add_char(&stem, '-');
    }
    file_unused_name(stem.length > 0 ? text_string(&stem) : export->puzzle.kind->name,
                     export->format->extension, name);
    text_free(&stem);
}

static void ask_for_path(Export *export) {
    Text name = {0};
    Text message = {0};
    suggest_name(export, &name);
    if (export->written.dropped.length > 0)
        text_format(&message, "This format leaves out %s. ", text_string(&export->written.dropped));
    text_add(&message, "Write it to:");
    ask_text(export->app, &(TextQuestion){.title = "Export",
                                          .message = text_string(&message),
                                          .initial = text_string(&name),
                                          .paths = true,
                                          .accept = accept_path,
                                          .context = export});
    text_free(&message);
    text_free(&name);
}

static void take_writing(void *context, void *data) {
    Export *export = context;
    Writing *writing = data;
    export->written = writing->written;
    writing->written = (Written){0};
    if (writing->good)
        ask_for_path(export);
    else
        app_say(export->app, PAINT_BAD, "Not exported: %s", writing->error.cause);
    free_writing(writing);
}

static void choose_content(void *context, int32_t content) {
    Export *export = context;
    Writing *writing = NEW(Writing, 1);
    *writing = (Writing){.puzzle = puzzle_copy(&export->puzzle),
                         .format = export->format,
                         .content = (Content)content,
                         .options = {.ascii = !export->app->look.unicode}};
    run_with_progress(export->app, "Export", (Job){run_writing, free_writing, writing},
                      take_writing, export);
}

static void choose_format(void *context, int32_t option) {
    static const Option CONTENTS[] = {[CONTENT_PUZZLE] = {"The puzzle alone", NULL, NO_KEY},
                                      [CONTENT_SOLUTION] = {"With a solution", NULL, NO_KEY},
                                      [CONTENT_POSITION] = {"With your position", NULL, NO_KEY}};
    Export *export = context;
    export->format = &FORMATS[export->offered.at[option]];
    ask_option(export->app,
               &(ListQuestion){.title = "Export",
                               .options = CONTENTS,
                               .count = LENGTH(CONTENTS) - !puzzle_has_progress(&export->puzzle),
                               .choose = choose_content,
                               .context = export});
}

static void draw_nothing(void *self, Canvas canvas) {
    (void)self;
    (void)canvas;
}

static void finish(void *self) {
    app_close(((Export *)self)->app, self);
}

static void close_export(void *self) {
    Export *export = self;
    puzzle_free(&export->puzzle);
    LIST_FREE(&export->offered);
    written_free(&export->written);
    text_free(&export->path);
    free(export);
}

static const ScreenType EXPORT = {
    .overlay = true, .draw = draw_nothing, .resume = finish, .close = close_export};

void export_open(App *app, const Puzzle *puzzle) {
    Export *export = NEW(Export, 1);
    *export = (Export){.app = app, .puzzle = puzzle_copy(puzzle)};
    app_push(app, &EXPORT, export);
    Option *options = NEW(Option, FORMAT_COUNT);
    for (int32_t i = 0; i < FORMAT_COUNT; i++) {
        if (format_suits(&FORMATS[i], puzzle)) {
            options[export->offered.count] = (Option){FORMATS[i].name, FORMATS[i].help, NO_KEY};
            LIST_PUSH(&export->offered, i);
        }
    }
    ask_option(app, &(ListQuestion){.title = "Export as",
                                    .options = options,
                                    .count = export->offered.count,
                                    .choose = choose_format,
                                    .context = export});
    free(options);
}
