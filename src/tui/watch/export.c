#include "tui/watch/export.h"

#include "formats/trace.h"
#include "tui/watch/draw.h"
#include "tui/watch/source.h"
#include "tui/widgets/dialogs.h"
#include "tui/widgets/export.h"

#include <string.h>

#define FASTEST_STEPS 30.0

static void add_line(Json *json, Text *out) {
    text_format(out, "%s\n", text_string(&json->text));
    text_free(&json->text);
}

static void add_header(const Puzzle *puzzle, Canvas screen, Text *out) {
    Json json = json_new();
    json_integer(&json, "version", 2);
    json_integer(&json, "width", screen.width);
    json_integer(&json, "height", screen.height);
    if (puzzle->title[0] != '\0')
        json_string(&json, "title", puzzle->title);
    json_close_object(&json);
    add_line(&json, out);
}

/* Sends the rows that differ from those `shown`. */
static void add_frame(Watch *replay, Text *shown, double seconds, Text *out) {
    const Canvas screen = terminal_begin_picture(&replay->app->look);
    watch_draw(replay, screen);
    Text changes = {0};
    text_add(&changes, seconds == 0 ? "\033[2J\033[?25l" : "");
    for (int32_t y = 0; y < screen.height; y++) {
        Text row = {0};
        canvas_read_row(screen, y, &row);
        if (strcmp(text_string(&row), text_string(&shown[y])) != 0)
            text_format(&changes, "\033[%dH%s", y + 1, text_string(&row));
        text_free(&shown[y]);
        shown[y] = row;
    }
    Json json = {0};
    json_open_array(&json, NULL);
    json_real(&json, NULL, seconds);
    json_string(&json, NULL, "o");
    json_string(&json, NULL, text_string(&changes));
    json_close_array(&json);
    add_line(&json, out);
    text_free(&changes);
}

/* An asciicast (version 2) of the watch screen at each step, which any terminal can replay. Takes
 * over the events, which are the first of a run like the watch's own. It draws on the terminal's
 * picture, so call it between pictures. */
static void cast_write(const Watch *watch, LoggedList *events, Text *out) {
    const Canvas screen = terminal_begin_picture(&watch->app->look);
    Watch replay = *watch;
    replay.playback = (Playback){.speed = watch->playback.speed, .playing = true};
    replay.runs = (RunList){0};
    playback_begin(&replay.playback, &watch->puzzle, &watch->playback.setup);
    const double speed = playback_speed(&replay.playback)->steps;
    const double rate = speed > 0 && speed < FASTEST_STEPS ? speed : FASTEST_STEPS;
    Text *shown = NEW(Text, screen.height);
    add_header(&watch->puzzle, screen, out);
    for (int32_t step = 0; step <= events->count; step++) {

        if (step > 0)
            playback_append(&replay.playback, events->at[step - 1]);
        runs_note(&replay.runs, &replay.playback);
        add_frame(&replay, shown, step / rate, out);
    }
    events->count = 0;
    for (int32_t y = 0; y < screen.height; y++)
        text_free(&shown[y]);
    free(shown);
    LIST_FREE(&replay.runs);
    playback_free(&replay.playback);
}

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
    logged_free(&export->events, 0);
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
    export->control = control_child(control);
    produce_events(&export->puzzle, &export->setup, &export->control, collect, export);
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

    Text contents = {0};
    const Phrase remark =
        phrase("The run is long, so this holds its first %d steps. ", export->events.count);
    if (export->form == AS_CAST)
        cast_write(watch, &export->events, &contents);
    else
        write_trace(export, &contents);
    save_as(watch->app, &watch->puzzle, FORMS[export->form].extension,
            export->cut_short ? remark.text : "", &contents);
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
    Chooser *chooser = ask_option(watch->app, "Export this run", "", choose_form, watch);
    for (int32_t i = 0; i < LENGTH(FORMS); i++)
        chooser_add(chooser, i, NO_KEY, FORMS[i].label, FORMS[i].detail);
}
