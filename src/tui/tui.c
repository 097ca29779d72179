#include "tui/tui.h"

#include "core/fatal.h"
#include "tui/navigation.h"
#include "tui/screens.h"
#include "tui/widgets/dialogs.h"

#include <signal.h>
#include <stdio.h>

static void open_first_screen(App *app, const Launch *launch) {
    Game *game = launch->game;
    if (launch->collection != NULL)
        menu_open_collection(app, launch->path, launch->collection, launch->assumed,
                             launch->opening == OPEN_WATCH);
    else if (launch->opening == OPEN_EDIT)
        edit_open(app, game != NULL ? &game->puzzle : NULL, launch->path);
    else if (game == NULL)
        menu_open(app, launch->opening == OPEN_WATCH);
    else if (launch->opening == OPEN_WATCH)
        watch_open_at(app, &game->puzzle, &launch->watch);
    else
        play_open(app, game);
}

static void begin(App *app, const Launch *launch) {
    Text complaints = {0};
    config_load(&app->preferences, &complaints);

    app_restyle(app);
    Error error;
    if (!records_load(&app->records, &error))
        app_say(app, PAINT_WARNING, "%s", error.cause);
    open_first_screen(app, launch);
    if (launch->warning != NULL && launch->warning[0] != '\0')
        show_text(app, "How this puzzle was read", launch->warning);
    if (complaints.length > 0)
        show_text(app, "Some settings were left out", text_string(&complaints));
    text_free(&complaints);
}

static void release(App *app) {
    worker_free(app->worker);
    preferences_free(&app->preferences);
    records_free(&app->records);
    LIST_FREE(&app->screens);
    LIST_FREE(&app->hotspots);

    text_free(&app->exit_message);
}

/* Closing a screen saves its game or draft. */
static void close_screens(void *context) {
    App *app = context;
    while (app->screens.count > 0) {
        const Screen screen = app->screens.at[--app->screens.count];
        screen.type->close(screen.self);
    }
}

static void reset_terminal(void *app) {
    terminal_reset(&((App *)app)->reset);
}

bool tui_run(const Launch *launch, Error *error) {
    App app = {.navigator = &NAVIGATOR,
               .preferences = {.tables = ACTION_TABLES},
               .worker = worker_new(launch->threads),
               .threads = launch->threads,
               .reset = terminal_reset_prepare()};

    const Rescue rescue = {.save = close_screens, .restore = reset_terminal, .context = &app};
    fatal_set_rescue(&rescue);
    if (app.worker == NULL)
        error_set(error, 0, "cannot start the solver's thread");
    else
        app.terminal = terminal_open(&app.abilities, error);
    const bool opened = app.terminal != NULL;
    int ending = 0;
    if (opened) {
        worker_set_limits(app.worker, launch->time_limit, launch->memory_limit);
        begin(&app, launch);
        ending = app_run(&app);
        terminal_close(app.terminal);
        fputs(text_string(&app.exit_message), stderr);
    }
    fatal_set_rescue(NULL);
    if (launch->game != NULL)
        game_free(launch->game);
    /* So that a shell sees what ended the program. */
    if (ending != 0)
        raise(ending);
    release(&app);
    return opened;
}
