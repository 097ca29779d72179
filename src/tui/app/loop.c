/* Draw, wait, and pass on what happened. */
#include "tui/app/app.h"

#include "core/clock.h"
#include "core/numbers.h"
#include "tui/widgets/frame.h"

#define PROGRESS_INTERVAL 0.1
/* For the terminal to tell its background, so that the first picture has the right theme. */
#define BACKGROUND_PATIENCE 0.02

/* The index of the highest screen that is no dialog. */
static int32_t lowest_visible(const App *app) {
    int32_t index = larger(0, app->screens.count - 1);
    while (index > 0 && app->screens.at[index].type->overlay)
        index--;
    return index;
}

/* Frees the screens that were closed, and tells one that has come back to the top. */
static void settle_screens(App *app) {
    for (int32_t i = app->screens.count - 1; i >= 0; i--) {
        const Screen screen = app->screens.at[i];
        if (!screen.closed)
            continue;
        app->screens.count--;
        for (int32_t later = i; later < app->screens.count; later++)
            app->screens.at[later] = app->screens.at[later + 1];
        screen.type->close(screen.self);
    }
    if (app->screens.count == 0)
        return;
    for (int32_t i = 0; i < app->screens.count - 1; i++)
        app->screens.at[i].covered = true;
    Screen *top = &app->screens.at[app->screens.count - 1];
    if (!top->covered)
        return;
    top->covered = false;
    top->closed = top->type->draw == NULL;
    if (top->type->resume != NULL)
        top->type->resume(top->self);
    settle_screens(app);
}

static double tick_screens(App *app) {
    double wait = NEVER;
    for (int32_t i = lowest_visible(app); i < app->screens.count; i++) {
        const Screen screen = app->screens.at[i];
        if (screen.type->tick != NULL)
            wait = sooner(wait, screen.type->tick(screen.self));
    }
    settle_screens(app);
    return worker_busy(app->worker) ? sooner(wait, PROGRESS_INTERVAL) : wait;
}

static void draw_screens(App *app) {
    const Canvas canvas = terminal_begin_picture(&app->look);
    for (int32_t i = lowest_visible(app); i < app->screens.count; i++) {
        const Screen screen = app->screens.at[i];
        app->hotspots.count = 0;
        if (screen.type->draw != NULL)
            screen.type->draw(screen.self, canvas);
    }
    frame_notice(canvas, app->notice_paint, app->notice.text);
    terminal_show_picture();
}

static bool run_action(const App *app, const ActionTable *table, void *self, Key key, bool chosen) {
    const Action *action =
        table != NULL ? keymap_find(&app->preferences.keymap, table, key, chosen, self) : NULL;
    if (action != NULL)
        action_run(action, self);
    return action != NULL;
}

/* A key that the player chose wins over the same key as another action's default. */
static void press(App *app, Screen screen, Key key) {
    for (int32_t pass = 0; pass < 2; pass++)
        if (run_action(app, screen.type->actions, screen.self, key, pass == 0) ||
            run_action(app, &MOVE_ACTIONS, app, key, pass == 0) ||
            run_action(app, &APP_ACTIONS, app, key, pass == 0))
            return;
}

static UserEvent through_hotspots(const App *app, UserEvent event) {
    for (int32_t i = 0; event.kind == USER_PRESS && i < app->hotspots.count; i++)
        if (app->hotspots.at[i].key != NO_KEY &&
            canvas_holds(app->hotspots.at[i].area, event.point))
            return (UserEvent){.kind = USER_KEY, .key = app->hotspots.at[i].key};
    return event;
}

static void dispatch(App *app, UserEvent event) {
    if (event.kind == USER_BACKGROUND) {
        app->abilities.light = event.light;
        app_restyle(app);
        return;
    }
    if (event.kind == USER_KEY || event.kind == USER_PRESS || event.kind == USER_PASTE)
        app->notice.text[0] = '\0';
    const Screen screen = app->screens.at[app->screens.count - 1];
    if (screen.type->intercept != NULL && screen.type->intercept(screen.self, &event))
        return;
    if (event.kind == USER_KEY)
        press(app, screen, event.key);
    else if (event.kind == USER_WHEEL && screen.type->move != NULL)
        screen.type->move(screen.self, (Motion)event.wheel);
}

static void take_news(App *app) {
    Job job;
    if (worker_collect(app->worker, &job)) {
        app->job_done(app->job_owner, job.data);
        job.discard(job.data);
        settle_screens(app);
    }
    UserEvent event;
    while (app->screens.count > 0 && terminal_next_event(app->terminal, &event)) {
        /* A click means what is on the screen, which keys just before it may have changed. */
        if (event.kind == USER_PRESS)
            draw_screens(app);
        dispatch(app, through_hotspots(app, event));
        settle_screens(app);
    }
}

/* Returns the signal that asks the program to end, or 0. */
static int await_news(App *app, double seconds) {
    Signals signals = terminal_wait(app->terminal, worker_descriptor(app->worker), seconds);
    take_news(app);
    if (signals.suspend && signals.ending == 0) {
        const double start = clock_seconds();
        signals.ending = terminal_suspend(app->terminal);
        app->suspended += clock_seconds() - start;
    }
    return signals.ending;
}

int app_run(App *app) {
    settle_screens(app);
    int ending = await_news(app, BACKGROUND_PATIENCE);
    while (app->screens.count > 0 && ending == 0) {
        const double wait = tick_screens(app);
        draw_screens(app);
        ending = await_news(app, app->screens.count > 0 ? wait : 0);
    }
    while (app_screen(app, 0) != NULL)
        app_close(app, app_screen(app, 0)->self);
    settle_screens(app);
    return ending;
}
