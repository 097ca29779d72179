#include "tui/watch/export.h"

#include "core/kind.h"
#include "formats/trace.h"
#include "tui/watch/cast.h"
#include "tui/watch/source.h"
#include "tui/widgets/dialogs.h"
#include "tui/widgets/save_as.h"

enum { AS_CAST = TRACE_FORMAT_COUNT, MOST_BYTES = 64 << 20 };

static const struct {
    const char *label;
    const char *detail;
    const char *extension;
    int32_t most_steps;
} FORMS[] = {
    [TRACE_TEXT] = {"The trace", "a sentence a step", "txt", 100000},
    [TRACE_JSON] = {"The events", "a JSON object a step", "jsonl", 100000},
    [TRACE_DOT] = {"The tree", "for Graphviz", "dot", 100000},
    [AS_CAST] = {"A recording", "an asciicast of this screen", "cast", 3000},
};

typedef struct {
    Puzzle puzzle;
    WatchSetup setup;
    int32_t form;
    Control control; /* cancelled at the limit */
    LoggedList events;
    size_t bytes;
    bool cut_short;
} RunExport;

static void free_export(void *data) {
    RunExport *export = data;
    for (int32_t i = 0; i < export->events.count; i++)
        free(export->events.at[i]);
    LIST_FREE(&export->events);
    puzzle_free(&export->puzzle);
    free(export);
}

static void collect(void *context, const Event *event, Remarks remarks) {
    RunExport *export = context;
    export->cut_short =
        export->events.count == FORMS[export->form].most_steps || export->bytes > MOST_BYTES;
    if (export->cut_short) {
        control_cancel(&export->control);
        return;
    }
    LoggedEvent *logged = logged_new(event, remarks);
    export->bytes += logged->size;
    LIST_PUSH(&export->events, logged);
}

static void run_again(void *data, Control *control) {
    RunExport *export = data;
    control_init_child(&export->control, control);
    produce_events(&export->puzzle, &export->setup, &export->control, collect, export);
    control_free(&export->control);
}

static void write_trace(const RunExport *export, Text *out) {
    TraceWriter writer = {.puzzle = &export->puzzle, .format = (TraceFormat) export->form};
    for (int32_t i = 0; i < export->events.count; i++)
        trace_event(&writer, &export->events.at[i]->event, out);
    trace_finish(&writer, out);
}

static void offer_file(void *self, void *data) {
    const Watch *watch = self;
    RunExport *export = data;
    Text remark = {0};
    Text contents = {0};
    if (export->cut_short)
        text_format(&remark, "The run is long, so this holds its first %d steps. ",
                    export->events.count);
    if (export->form == AS_CAST)
        cast_write(watch, &export->events, &contents);
    else
        write_trace(export, &contents);
    save_as(watch->app, &watch->puzzle, FORMS[export->form].extension, text_string(&remark),
            &contents);
    text_free(&remark);
    free_export(export);
}

static void choose_form(void *self, int32_t form) {
    Watch *watch = self;
    RunExport *export = NEW(RunExport, 1);
    export->puzzle = puzzle_copy(&watch->playback.start);
    export->setup = watch->playback.setup;
    export->form = form;
    run_with_progress(watch->app, "Export", (Job){run_again, free_export, export}, offer_file,
                      watch);
}

void watch_export(Watch *watch) {
    ChooserOption options[LENGTH(FORMS)];
    for (int32_t i = 0; i < LENGTH(FORMS); i++)
        options[i] = (ChooserOption){FORMS[i].label, FORMS[i].detail, NO_KEY};
    ask_option(watch->app, &(ListQuestion){.title = "Export this run",
                                           .options = options,
                                           .count = LENGTH(FORMS),
                                           .choose = choose_form,
                                           .context = watch});
}
