#include "cli/task.h"

#include "core/utf8.h"
#include "formats/drawing.h"

#include <inttypes.h>

bool apply_goal(const Settings *settings, Puzzle *puzzle, Error *error) {
    if (!has_option(settings, OPTION_GOAL))
        return true;
    if (settings->goal.kind != puzzle->goal.kind || settings->goal.pieces != puzzle->goal.pieces)
        puzzle->difficulty = DIFFICULTY_UNKNOWN;
    puzzle->goal = settings->goal;
    return puzzle_validate(puzzle, error);
}

Status refuse_input(Turn *turn, const char *source, const Error *error) {
    Text message = {0};
    error_describe(error, strcmp(source, "-") == 0 ? "standard input" : source, &message);
    remark(turn, "%s", message.bytes);
    text_free(&message);
    return STATUS_BAD_INPUT;
}

void remark_warnings(Turn *turn, const char *argument, const Reading *reading) {
    for (Slice rest = slice_of(text_string(&reading->warnings)); rest.length > 0;) {
        const Slice warning = slice_cut(&rest, '\n');
        remark(turn, "%s: %.*s", argument, warning.length, warning.at);
    }
}

Json task_json(const Task *task, const char *status) {
    Json json = json_new();
    json_string(&json, "puzzle", task->argument);
    json_optional(&json, "status", status);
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

void text_add_board(Text *text, const Task *task, const Grid *position) {
    const Puzzle shown = puzzle_with(task->puzzle, position);
    drawing_add_board(&shown, task_has(task, OPTION_ASCII), text);
}

Name value_name(const Puzzle *puzzle, int32_t value) {
    return name_format("%d %s%s", value, puzzle->kind->piece_name(puzzle), plural(value));
}

void json_statistics(Json *json, const char *engine, const Statistics *work, double seconds) {
    json_open_object(json, "stats");
    json_optional(json, "method", engine);
    json_real(json, "seconds", seconds);
    json_integer(json, "nodes", work->nodes);
    json_integer(json, "backtracks", work->backtracks);
    json_integer(json, "propagations", work->propagations);
    json_integer(json, "depth", work->deepest);
    json_close_object(json);
}

void text_add_statistics(Text *text, const char *engine, const Statistics *work, double seconds) {
    static const char *const NAMES[] = {"nodes", "backtracks", "propagations", "depth"};
    const int64_t figures[] = {work->nodes, work->backtracks, work->propagations, work->deepest};
    text_format(text, "%.3f s", seconds);
    if (engine != NULL)
        text_format(text, " by %s", engine);
    for (int32_t i = 0, shown = 0; i < LENGTH(figures); i++)
        if (figures[i] != 0)
            text_format(text, "%c %s %" PRId64, shown++ == 0 ? ':' : ',', NAMES[i], figures[i]);
    text_add(text, "\n");
}

Status outcome_status(Outcome outcome) {
    static const Status STATUSES[] = {[OUTCOME_STOPPED] = STATUS_STOPPED,
                                      [OUTCOME_SOLVED] = STATUS_YES,
                                      [OUTCOME_UNSOLVABLE] = STATUS_NO};
    return STATUSES[outcome];
}
