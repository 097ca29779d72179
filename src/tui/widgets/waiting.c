/* run_with_progress(). */
#include "tui/widgets/dialogs.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/keyline.h"

typedef struct {
    App *app;
    Phrase title;

    JobDone done;
    void *context;
} Waiting;

static void draw(void *self, Canvas screen) {
    const Waiting *waiting = self;
    if (!app_job_is_slow(waiting->app, waiting))
        return;
    Panel panel = {.canvas = box_draw_over_faded(screen, waiting->title.text, 48, 4), .y = 1};
    panel_progress(&panel, worker_progress(waiting->app->worker));
    key_line_for_dialog(waiting->app, screen, NULL, "cancel");
}

static void finish(void *self, void *data) {
    const Waiting *waiting = self;
    app_close(waiting->app, waiting);
    waiting->done(waiting->context, data);
}

static const ScreenType WAITING = {.overlay = true, .draw = draw, .close = free};

void run_with_progress(App *app, const char *title, Job job, JobDone done, void *context) {
    Waiting *waiting = NEW(Waiting, 1);
    *waiting = (Waiting){app, phrase("%s", title), done, context};
    app_push(app, &WAITING, waiting);
    app_post(app, waiting, job, finish);
}
