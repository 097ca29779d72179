#include "cli/task.h"

#include "cli/output.h"
#include "cli/supervisor.h"
#include "core/utf8.h"
#include "formats/load.h"

#include <string.h>

bool apply_goal(const Settings *settings, Puzzle *puzzle, Error *error) {
    if (!has_option(settings, OPTION_GOAL))
        return true;
    if (settings->goal.kind != puzzle->goal.kind || settings->goal.pieces != puzzle->goal.pieces)
        puzzle->difficulty = DIFFICULTY_UNKNOWN;
    puzzle->goal = settings->goal;
    return puzzle_validate(puzzle, error);
}

bool open_argument(const char *argument, const Settings *settings, Game *game) {
    Error error = {0};
    if (load_game(argument, settings->type, game, &error)) {
        if (apply_goal(settings, &game->puzzle, &error))
            return true;
        game_free(game);
    }
    refuse(strcmp(argument, "-") == 0 ? "standard input" : argument, &error);
    return false;
}

static Status work_on(const Request *request, const char *argument,
                      Status (*work)(const Task *task)) {
    Game game = {0};
    if (!open_argument(argument, &request->settings, &game))
        return STATUS_BAD_INPUT;
    Supervisor supervisor;
    supervisor_start(&supervisor, &request->settings);
    const Status status = work(&(Task){.argument = argument,
                                       .game = &game,
                                       .puzzle = &game.puzzle,
                                       .settings = &request->settings,
                                       .control = &supervisor.control,
                                       .json = has_option(&request->settings, OPTION_JSON),
                                       .one_of_several = request->arguments.count > 1});
    supervisor_finish(&supervisor);
    game_free(&game);
    return status;
}

Status for_each_puzzle(const Request *request, Status (*work)(const Task *task)) {
    Status highest = STATUS_YES;
    for (int32_t i = 0; i < request->arguments.count && !output_has_failed(); i++) {
        if (was_interrupted())
            return STATUS_STOPPED;
        const Status status = work_on(request, request->arguments.at[i], work);
        highest = status > highest ? status : highest;
    }
    return highest;
}

Json task_json(const Task *task, const char *status) {
    Json json = {0};
    json_open_object(&json, NULL);
    json_string(&json, "puzzle", task->argument);
    if (status != NULL)
        json_string(&json, "status", status);
    if (status != NULL && strcmp(status, "stopped") == 0)
        json_string(&json, "stopped_by", stop_cause(task->control));
    return json;
}

Text task_text(const Task *task) {
    Text text = {0};
    if (task->one_of_several) {
        utf8_add_clean(&text, task->argument);
        text_add(&text, ": ");
    }
    return text;
}

Status outcome_status(Outcome outcome) {
    static const Status STATUSES[] = {[OUTCOME_STOPPED] = STATUS_STOPPED,
                                      [OUTCOME_SOLVED] = STATUS_YES,
                                      [OUTCOME_UNSOLVABLE] = STATUS_NO};
    return STATUSES[outcome];
}
