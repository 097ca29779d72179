#include "tui/widgets/export.h"

#include "core/kind.h"
#include "formats/ambiguity.h"
#include "tui/widgets/dialog_state.h"
#include "tui/widgets/dialogs.h"
#include "tui/widgets/save_as.h"

typedef enum { CONTENT_PUZZLE, CONTENT_SOLUTION, CONTENT_POSITION } Content;

typedef struct {
    App *app;
    Puzzle puzzle;
    IntList offered; /* indices of FORMATS */
    const Format *format;
} Export;

/* Solving and writing both may take long, so both are one job. */
typedef struct {
    Puzzle puzzle;
    const Format *format;
    Content content;
    WriteOptions options;
    bool good;
    Written written;
    Text ambiguity;
    Error error;
} Writing;

static void free_writing(void *data) {
    Writing *writing = data;
    puzzle_free(&writing->puzzle);
    written_free(&writing->written);
    text_free(&writing->ambiguity);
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
    job->options.is_answer = job->content == CONTENT_SOLUTION;
    job->good =
        (job->content != CONTENT_SOLUTION || put_solution(&job->puzzle, control, &job->error)) &&
        job->format->write(&job->puzzle, &job->options, &job->written, &job->error);
    if (job->good)
        describe_ambiguity(&job->puzzle, job->format, control, &job->ambiguity);
}

static void take_writing(void *context, void *data) {
    const Export *export = context;
    Writing *writing = data;
    Text remark = {0};
    if (writing->ambiguity.length > 0)
        text_format(&remark, "Warning: %s. ", text_string(&writing->ambiguity));
    if (writing->written.dropped.length > 0)
        text_format(&remark, "This format leaves out %s. ", text_string(&writing->written.dropped));
    if (writing->good)
        save_as(export->app, &export->puzzle, export->format->extension, text_string(&remark),
                &writing->written.text);
    else
        app_say(export->app, PAINT_BAD, "Not exported: %s", writing->error.cause);
    text_free(&remark);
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
    static const ChooserOption CONTENTS[] = {
        [CONTENT_PUZZLE] = {"The puzzle alone", NULL, NO_KEY},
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

static void close_export(void *self) {
    Export *export = self;
    puzzle_free(&export->puzzle);
    LIST_FREE(&export->offered);
    free(export);
}

void export_open(App *app, const Puzzle *puzzle) {
    Export *export = NEW(Export, 1);
    *export = (Export){.app = app, .puzzle = puzzle_copy(puzzle)};
    keep_for_dialogs(app, export, close_export);
    ChooserOption *options = NEW(ChooserOption, FORMAT_COUNT);
    for (int32_t i = 0; i < FORMAT_COUNT; i++) {
        if (format_suits(&FORMATS[i], puzzle)) {
            options[export->offered.count] =
                (ChooserOption){FORMATS[i].name, FORMATS[i].help, NO_KEY};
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
