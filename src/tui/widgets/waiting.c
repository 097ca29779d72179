/* run_with_progress(). */
#include "tui/widgets/dialogs.h"

#include "tui/widgets/box.h"
#include "tui/widgets/keyline.h"

typedef struct {
    App *app;
    char *title;
    double started;
    JobDone done;
    void *context;
} Waiting;

static void draw(void *self, Canvas screen) {
    const Waiting *waiting = self;
    if (app_clock(waiting->app) - waiting->started < BLINK_SECONDS)
        return;
    Panel panel = {.canvas = box_draw_over_faded(screen, waiting->title, 48, 4), .y = 1};
    panel_progress(&panel, worker_progress(waiting->app->worker));
    KeyLine keys = key_line_blank(waiting->app, screen);
    key_line_add(&keys, "app.back", "cancel");
}

static void finish(void *self, void *data) {
    const Waiting *waiting = self;
    app_close(waiting->app, waiting);
    waiting->done(waiting->context, data);
}

static void close_waiting(void *self) {
    free(((Waiting *)self)->title);
    free(self);
}

static const ScreenType WAITING = {.overlay = true, .draw = draw, .close = close_waiting};

void run_with_progress(App *app, const char *title, Job job, JobDone done, void *context) {
    Waiting *waiting = NEW(Waiting, 1);
    *waiting = (Waiting){app, duplicate_string(title), app_clock(app), done, context};
    app_push(app, &WAITING, waiting);
    app_post(app, waiting, job, finish);
}
