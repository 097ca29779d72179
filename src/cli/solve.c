/* rookery solve */
#include "cli/task.h"
#include "core/clock.h"
#include "solve/design.h"
#include "solve/engine.h"

#include <inttypes.h>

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
    if (task_has(task, OPTION_STATS))
        json_statistics(&json, answer->method, &answer->statistics, seconds);
    print_json(task->turn, &json);
}

static void add_stop(Text *text, const Task *task, const Answer *answer) {
    text_add(text, stop_phrase(task->control));
    if (answer->found)
        text_format(text, ". The best so far is %s", value_name(task->puzzle, answer->value).text);
    else
        text_add(text, ", with no solution found yet");
    if (answer->bounded)
        text_format(text, "; none has %s than %d",
                    task->puzzle->goal.kind == GOAL_FEWEST ? "fewer" : "more", answer->bound);
}

static void add_verdict(Text *text, const Task *task, const Answer *answer) {
    const Puzzle *puzzle = task->puzzle;
    const char *scope = puzzle_has_progress(puzzle) ? " from this position" : "";
    if (answer->outcome == OUTCOME_STOPPED)
        add_stop(text, task, answer);
    else if (answer->outcome == OUTCOME_UNSOLVABLE)
        text_format(text, "There is no solution%s", scope);
    else if (goal_optimises(puzzle->goal))
        text_format(text, "Solved with %s, proven the %s%s", value_name(puzzle, answer->value).text,
                    goal_name(puzzle->goal).text, scope);
    else
        text_add(text, "Solved");
    text_add(text, ".\n");
}

static void print_as_text(const Task *task, const Answer *answer, double seconds) {
    Text text = task_text(task);
    add_verdict(&text, task, answer);
    if (answer->found)
        text_add_board(&text, task, &answer->position);
    if (task_has(task, OPTION_STATS))
        text_add_statistics(&text, answer->method, &answer->statistics, seconds);
    print_text(task->turn, &text);
}

static Status solve_one(const Task *task) {
    SolveOptions options = task->settings->solve;
    /* Scripts may ask for SAT with any puzzle, and get the best engine where it has no model. */
    if (options.method != NULL && strcmp(options.method, "sat") == 0 &&
        !puzzle_has_model(task->puzzle))
        options.method = NULL;
    Error error = {0};
    if (!method_applies(options.method, JOB_SOLVE, task->puzzle, &error))
        return REFUSE(task->turn, "%s: %s", task->argument, error.cause);
    const double started = clock_seconds();
    Answer answer = solve_puzzle(task->puzzle, &options, task->control);
    const double seconds = clock_seconds() - started;
    (task->json ? print_as_json : print_as_text)(task, &answer, seconds);
    answer_free(&answer);
    return outcome_status(answer.outcome);
}

typedef struct {
    const Task *task;
    int64_t printed;
    int32_t value; /* under a goal, every solution has the same */
} Stream;

static bool print_solution(void *context, const Grid *solution) {
    Stream *stream = context;
    const Task *task = stream->task;
    const Puzzle *puzzle = task->puzzle;
    if (stream->printed++ == 0 && puzzle->goal.kind != GOAL_ANY)
        stream->value = solution_value(puzzle, solution);
    if (task->json) {
        Json json = task_json(task, "solved");
        json_integer(&json, "number", stream->printed);
        if (puzzle->goal.kind != GOAL_ANY)
            json_integer(&json, "value", stream->value);
        if (goal_optimises(puzzle->goal))
            json_bool(&json, "proven", true);
        json_solution(&json, puzzle, solution);
        print_json(task->turn, &json);
    } else {
        Text text = task_text(task);
        text_format(&text, "Solution %" PRId64 "\n", stream->printed);
        text_add_board(&text, task, solution);
        text_add(&text, "\n");
        print_text(task->turn, &text);
    }
    return (uint64_t)stream->printed != task->settings->count.limit && !output_has_failed();
}

static void print_total(const Task *task, CountStatus status, int64_t printed) {
    Text text = task_text(task);
    if (status == COUNT_EXACT)
        text_format(&text, "%" PRId64 " solution%s in all.\n", printed, plural(printed));
    else
        text_format(&text, "%s, after %" PRId64 " solution%s.\n",
                    status == COUNT_LIMIT ? "Stopped at the limit" : stop_phrase(task->control),
                    printed, plural(printed));
    print_text(task->turn, &text);
}

/* Prints each solution as it is found. */
static Status solve_all(const Task *task) {
    Stream stream = {.task = task};
    const char *method = task->settings->solve.method;
    Error error = {0};
    if (!method_applies(method, JOB_LIST, task->puzzle, &error))
        return REFUSE(task->turn, "%s: %s", task->argument, error.cause);
    const CountStatus status =
        list_solutions_by(method, task->puzzle, task->control, print_solution, &stream);
    Outcome outcome = stream.printed > 0 ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE;
    if (status == COUNT_STOPPED)
        outcome = OUTCOME_STOPPED;
    if (!task->json) {
        print_total(task, status, stream.printed);
    } else if (outcome != OUTCOME_SOLVED) {
        Json json = task_json(task, outcome_name(outcome));
        print_json(task->turn, &json);
    }
    return outcome_status(outcome);
}

Status run_solve(const Request *request) {
    const bool all = has_option(&request->settings, OPTION_ALL);
    for (OptionId id = OPTION_LIMIT; id < OPTION_JSON; id++)
        if (has_option(&request->settings, id) && id != OPTION_METHOD &&
            all != (id == OPTION_LIMIT))
            return REFUSE(NULL, "solve takes --%s only %s --all", OPTIONS[id].name,
                          all ? "without" : "with");
    return all ? for_each_puzzle(request, solve_all, ONE_BY_ONE)
               : for_each_puzzle(request, solve_one, IN_PARALLEL);
}
