/* rookery, and rookery play, edit and watch */
#include "cli/task.h"
#include "core/system.h"
#include "tui/tui.h"

static WatchStart watch_start(const Settings *settings) {
    const bool searches =
        settings->numbers[OPTION_MODE] > 0 || (settings->given & SEARCH_OPTIONS) != 0;
    return (WatchStart){.has_setup = searches || has_option(settings, OPTION_MODE),
                        .setup = {.mode = searches ? WATCH_SEARCH : WATCH_REASONING,
                                  .search = search_setup(settings)},
                        .step = settings->step};
}

static Status open_screen(const Request *request, Opening opening) {
    Launch launch = {.opening = opening,
                     .threads = (int32_t)request->settings.numbers[OPTION_THREADS],
                     .watch = watch_start(&request->settings),
                     .time_limit = request->settings.time_limit,
                     .memory_limit = request->settings.memory_limit};
    const char *argument = request->arguments.count > 0 ? request->arguments.at[0] : NULL;
    Collection collection = {0};
    Reading reading = {.assumed = request->settings.type};
    Game game = {0};
    Error error = {0};
    if (argument != NULL && collection_open(argument, &collection, &error) &&
        collection_read_one(&collection, &reading, &game, &error) &&
        apply_goal(&request->settings, &game.puzzle, &error)) {
        launch.game = &game;
        launch.warning = text_string(&reading.warnings);
    } else if (load_found_several(&error)) {
        launch.collection = &collection.text;
        launch.assumed = reading.assumed;
    }
    Status status = STATUS_YES;
    launch.path = argument != NULL && path_type(argument) == PATH_FILE ? argument : NULL;
    if (launch.collection == NULL)
        collection_free(&collection);
    if (argument != NULL && launch.game == NULL && launch.collection == NULL)
        status = refuse_input(NULL, argument, &error);
    else if (!tui_run(&launch, &error))
        status = REFUSE(NULL, "%s", error.cause);
    game_free(&game);
    collection_free(&collection);
    text_free(&reading.warnings);
    return status;
}

Status run_menu(const Request *request) {
    return open_screen(request, OPEN_MENU);
}

Status run_play(const Request *request) {
    return open_screen(request, OPEN_PLAY);
}

Status run_edit(const Request *request) {
    return open_screen(request, OPEN_EDIT);
}

Status run_watch(const Request *request) {
    const Settings *settings = &request->settings;
    const bool steers_search = (settings->given & SEARCH_OPTIONS) != 0;
    if (steers_search && has_option(settings, OPTION_MODE) && settings->numbers[OPTION_MODE] == 0)
        return REFUSE(NULL, "the options of the search do not go with --mode reasoning");
    if (request->arguments.count == 0 && (settings->given & request->command->options) != 0)
        return REFUSE(NULL, "watch needs a puzzle to go with these options");
    return open_screen(request, OPEN_WATCH);
}
