/* rookery solve */
#include "cli/output.h"
#include "cli/solve_all.h"
#include "cli/statistics.h"
#include "cli/supervisor.h"
#include "core/clock.h"
#include "formats/json_fields.h"
#include "solve/engine.h"

#include <string.h>

static void print_as_json(const Task *task, const Answer *answer, double seconds) {
    Json json = task_json(task, outcome_name(answer->outcome));
    if (answer->found && task->puzzle->goal.kind != GOAL_ANY)
        json_integer(&json, "value", answer->value);
    if (goal_optimises(task->puzzle->goal) && answer->outcome != OUTCOME_UNSOLVABLE)
        json_bool(&json, "proven", answer->outcome == OUTCOME_SOLVED);
    if (answer->outcome == OUTCOME_STOPPED && answer->bounded)
        json_integer(&json, "bound", answer->bound);
    if (answer->found)
        json_solution(&json, task->puzzle, &answer->position);
    if (has_option(task->settings, OPTION_STATS))
        json_statistics(&json, answer->method, &answer->statistics, seconds);
    task_print_json(task, &json);
}

static void add_value(Text *text, const Puzzle *puzzle, int32_t value) {
    text_format(text, "%d %s%s", value, puzzle->kind->piece_name(puzzle), plural(value));
}

static void add_stop(Text *text, const Task *task, const Answer *answer) {
    text_add(text, stop_phrase(task->control));
    text_add(text, answer->found ? ". The best so far is " : ", with no solution found yet");
    if (answer->found)
        add_value(text, task->puzzle, answer->value);
    if (answer->bounded)
        text_format(text, "; none has %s than %d",
                    task->puzzle->goal.kind == GOAL_FEWEST ? "fewer" : "more", answer->bound);
}

static void add_verdict(Text *text, const Task *task, const Answer *answer) {
    const Puzzle *puzzle = task->puzzle;
    const char *scope = puzzle_has_progress(puzzle) ? " from this position" : "";
    if (answer->outcome == OUTCOME_STOPPED) {
        add_stop(text, task, answer);
    } else if (answer->outcome == OUTCOME_UNSOLVABLE) {
        text_format(text, "There is no solution%s", scope);
    } else if (goal_optimises(puzzle->goal)) {
        text_add(text, "Solved with ");
        add_value(text, puzzle, answer->value);
        text_format(text, ", proven the %s%s", goal_name(puzzle->goal).text, scope);
    } else {
        text_add(text, "Solved");
    }
    text_add(text, ".\n");
}

static void print_as_text(const Task *task, const Answer *answer, double seconds) {
    Text text = task_text(task);
    add_verdict(&text, task, answer);
    if (answer->found)
        text_add_board(&text, task->puzzle, &answer->position, task->settings);
    if (has_option(task->settings, OPTION_STATS))
        text_add_statistics(&text, answer->method, &answer->statistics, seconds);
    task_print_text(task, &text);
}

static Status solve_one(const Task *task) {
    SolveOptions options = task->settings->solve;
    /* Scripts may ask for SAT with any puzzle, and get the best engine where it has no model. */
    if (options.method != NULL && strcmp(options.method, "sat") == 0 &&
        !puzzle_has_model(task->puzzle))
        options.method = NULL;
    Error error = {0};
    if (!method_applies(options.method, JOB_SOLVE, task->puzzle, &error))
        return task_refuse(task, &error);
    const double started = clock_seconds();
    Answer answer = solve_puzzle(task->puzzle, &options, task->control);
    const double seconds = clock_seconds() - started;
    if (task->json)
        print_as_json(task, &answer, seconds);
    else
        print_as_text(task, &answer, seconds);
    answer_free(&answer);
    return outcome_status(answer.outcome);
}

Status run_solve(const Request *request) {
    const bool all = has_option(&request->settings, OPTION_ALL);
    for (OptionId id = OPTION_LIMIT; id < OPTION_JSON; id++) {
        if (has_option(&request->settings, id) && id != OPTION_METHOD &&
            all != (id == OPTION_LIMIT)) {
            remark("solve takes --%s only %s --all", OPTIONS[id].name, all ? "without" : "with");
            return STATUS_BAD_INPUT;
        }
    }
    return all ? for_each_puzzle(request, solve_all)
               : for_each_puzzle_in_parallel(request, solve_one);
}
