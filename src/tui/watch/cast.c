#include "tui/watch/cast.h"

#include "core/json.h"
#include "tui/term/snapshot.h"
#include "tui/watch/draw.h"

#include <string.h>

#define FASTEST_STEPS 30.0

static void add_line(Json *json, Text *out) {
    text_format(out, "%s\n", text_string(&json->text));
    text_free(&json->text);
}

static void add_header(const Puzzle *puzzle, Point size, Text *out) {
    Json json = {0};
    json_open_object(&json, NULL);
    json_integer(&json, "version", 2);
    json_integer(&json, "width", size.x);
    json_integer(&json, "height", size.y);
    if (puzzle->title[0] != '\0')
        json_string(&json, "title", puzzle->title);
    json_close_object(&json);
    add_line(&json, out);
}

/* Sends the rows that differ from those `shown`. */
static void add_frame(Watch *replay, Point size, Text *shown, double seconds, Text *out) {
    terminal_begin_picture();
    watch_draw(replay, (Canvas){&replay->app->look, {0, 0, size.x, size.y}});
    Text changes = {0};
    text_add(&changes, seconds == 0 ? "\033[2J\033[?25l" : "");
    for (int32_t y = 0; y < size.y; y++) {
        Text row = {0};
        snapshot_row(y, size.x, &row);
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

void cast_write(const Watch *watch, LoggedList *events, Text *out) {
    const Point size = terminal_begin_picture();
    Watch replay = *watch;
    replay.playback = (Playback){.speed = watch->playback.speed, .playing = true};
    replay.runs = (RunList){0};
    playback_begin(&replay.playback, &watch->puzzle, &watch->playback.setup);
    const double speed = playback_speed(&replay.playback)->steps;
    const double rate = speed > 0 && speed < FASTEST_STEPS ? speed : FASTEST_STEPS;
    Text *shown = NEW(Text, size.y);
    add_header(&watch->puzzle, size, out);
    for (int32_t step = 0; step <= events->count; step++) {
        const Playback *playback = &replay.playback;
        if (step > 0)
            playback_append(&replay.playback, events->at[step - 1]);
        runs_note(&replay.runs,
                  (WatchedRun){playback->setup, playback->furthest, playback->finished});
        add_frame(&replay, size, shown, step / rate, out);
    }
    events->count = 0;
    for (int32_t y = 0; y < size.y; y++)
        text_free(&shown[y]);
    free(shown);
    LIST_FREE(&replay.runs);
    playback_free(&replay.playback);
}
