#include "cli/task.h"

#include "cli/output.h"
#include "cli/supervisor.h"
#include "core/utf8.h"

#include <string.h>

bool apply_goal(const Settings *settings, Puzzle *puzzle, Error *error) {
    if (!has_option(settings, OPTION_GOAL))
        return true;
    if (settings->goal.kind != puzzle->goal.kind || settings->goal.pieces != puzzle->goal.pieces)
        puzzle->difficulty = DIFFICULTY_UNKNOWN;
    puzzle->goal = settings->goal;
    return puzzle_validate(puzzle, error);
}

void remark_warnings(Turn *turn, const char *argument, const Reading *reading) {
    for (Slice rest = slice_of(text_string(&reading->warnings)); rest.length > 0;) {
        const Slice warning = slice_cut(&rest, '\n');
        turn_remark(turn, "%s: %.*s", argument, warning.length, warning.at);
    }
}

bool open_argument(const char *argument, const Settings *settings, Game *game) {
    *game = (Game){0};
    Reading reading = {.assumed = settings->type};
    Collection collection;
    Error error = {0};
    const bool opened = collection_open(argument, &collection, &error) &&
                        collection_read_one(&collection, &reading, game, &error) &&
                        apply_goal(settings, &game->puzzle, &error);
    if (opened) {
        remark_warnings(NULL, argument, &reading);
    } else {
        game_free(game);
        refuse(strcmp(argument, "-") == 0 ? "standard input" : argument, &error);
    }
    collection_free(&collection);
    text_free(&reading.warnings);
    return opened;
}

void task_print_text(const Task *task, Text *text) {
    turn_print(task->turn, text_string(text), text->length);
    text_free(text);
}

void task_print_json(const Task *task, Json *json) {
    json_close_object(json);
    text_add_char(&json->text, '\n');
    task_print_text(task, &json->text);
}

Status task_refuse(const Task *task, const Error *error) {
    turn_remark(task->turn, "%s: %s", task->argument, error->cause);
    return STATUS_BAD_INPUT;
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
    Text text = turn_text(task->turn);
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
