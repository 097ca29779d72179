#include "cli/solve_all.h"

#include "cli/output.h"
#include "cli/supervisor.h"
#include "formats/json_fields.h"
#include "solve/check.h"
#include "solve/engine.h"

#include <inttypes.h>
#include <stdio.h>

typedef struct {
    const Task *task;
    int64_t printed;
    int32_t value; /* under a goal, every solution has the same */
} Stream;

static int32_t value_of(const Puzzle *puzzle, const Grid *solution) {
    Puzzle solved = *puzzle;
    solved.position = *solution;
    Report report = check_position(&solved);
    report_free(&report);
    return report.value;
}

static void print_as_json(Stream *stream, const Grid *solution) {
    const Puzzle *puzzle = stream->task->puzzle;
    Json json = task_json(stream->task, "solved");
    json_integer(&json, "number", stream->printed);
    if (puzzle->goal.kind != GOAL_ANY) {
        if (stream->printed == 1)
            stream->value = value_of(puzzle, solution);
        json_integer(&json, "value", stream->value);
    }
    if (goal_optimises(puzzle->goal))
        json_bool(&json, "proven", true);
    json_solution(&json, puzzle, solution);
    print_json(&json);
}

static bool print_solution(void *context, const Grid *solution) {
    Stream *stream = context;
    const Task *task = stream->task;
    stream->printed++;
    if (task->json) {
        print_as_json(stream, solution);
    } else {
        Text text = task_text(task);
        text_format(&text, "Solution %" PRId64 "\n", stream->printed);
        text_add_board(&text, task->puzzle, solution, task->settings);
        text_add(&text, "\n");
        print_text(&text);
    }
    return (uint64_t)stream->printed != task->settings->count.limit && !ferror(stdout);
}

static void print_total(const Task *task, CountStatus status, int64_t printed) {
    Text text = task_text(task);
    if (status == COUNT_EXACT)
        text_format(&text, "%" PRId64 " solution%s in all.\n", printed, plural(printed));
    else
        text_format(&text, "%s, after %" PRId64 " solution%s.\n",
                    status == COUNT_LIMIT ? "Stopped at the limit" : stop_phrase(task->control),
                    printed, plural(printed));
    print_text(&text);
}

Status solve_all(const Task *task) {
    Stream stream = {.task = task};
    const char *method = task->settings->solve.method;
    Error error = {0};
    if (!method_applies(method, JOB_LIST, task->puzzle, &error))
        return refuse(task->argument, &error);
    const CountStatus status =
        list_solutions_by(method, task->puzzle, task->control, print_solution, &stream);
    Outcome outcome = stream.printed > 0 ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE;
    if (status == COUNT_STOPPED)
        outcome = OUTCOME_STOPPED;
    if (!task->json) {
        print_total(task, status, stream.printed);
    } else if (outcome != OUTCOME_SOLVED) {
        Json json = task_json(task, outcome_name(outcome));
        print_json(&json);
    }
    return outcome_status(outcome);
}
