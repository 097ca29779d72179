/* rookery, and rookery play, edit and watch */
#include "cli/output.h"
#include "cli/task.h"
#include "tui/tui.h"

#include <sys/stat.h>

static bool is_file(const char *path) {
    struct stat facts;
    return stat(path, &facts) == 0 && S_ISREG(facts.st_mode);
}

static Status open_screen(const Request *request, Opening opening) {
    Launch launch = {.opening = opening,
                     .threads = request->settings.threads,
                     .time_limit = request->settings.time_limit,
                     .memory_limit = request->settings.memory_limit};
    Game game = {0};
    if (request->arguments.count > 0) {
        const char *argument = request->arguments.at[0];
        if (!open_argument(argument, &request->settings, &game))
            return STATUS_BAD_INPUT;
        launch.game = &game;
        launch.path = is_file(argument) ? argument : NULL;
    }
    Error error = {0};
    if (tui_run(&launch, &error))
        return STATUS_YES;
    remark("%s", error.cause);
    return STATUS_BAD_INPUT;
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
    return open_screen(request, OPEN_WATCH);
}
