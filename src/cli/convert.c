/* rookery convert */
#include "cli/deliver.h"
#include "cli/output.h"
#include "cli/supervisor.h"
#include "cli/task.h"

#include <string.h>

/* "first" for "some/folder/first.puzzle"; the type, for an argument that is no plain name. */
static void add_stem(Text *stem, const Task *task) {
    const char *slash = strrchr(task->argument, '/');
    const char *name = slash != NULL ? slash + 1 : task->argument;
    const char *dot = strrchr(name, '.');
    const size_t length = dot != NULL ? (size_t)(dot - name) : strlen(name);
    if (length == 0 || name[0] == '-' || strpbrk(task->argument, ":?") != NULL)
        text_add(stem, task->puzzle->kind->name);
    else
        text_add_bytes(stem, name, length);
}

static Status deliver(const Task *task, const Puzzle *puzzle) {
    const Game *game = task->game;
    Text stem = {0};
    add_stem(&stem, task);
    const bool has_pencil = grid_count(&game->pencil, SYMBOL_EMPTY) < grid_area(&game->pencil);
    const bool has_history = game->moves.count > 0 || game->milliseconds > 0 || has_pencil;
    const Status status = deliver_puzzle(puzzle, &(Delivery){.settings = task->settings,
                                                             .control = task->control,
                                                             .source = task->argument,
                                                             .stem = text_string(&stem),
                                                             .partial = has_history});
    text_free(&stem);
    if (status == STATUS_YES && has_history)
        remark("%s: the game's undo history, pencil marks and time are left out", task->argument);
    return status;
}

static Status deliver_solved(const Task *task) {
    Answer answer = solve_puzzle(task->puzzle, &task->settings->solve, task->control);
    Status status = outcome_status(answer.outcome);
    if (answer.outcome == OUTCOME_SOLVED) {
        Puzzle solved = *task->puzzle;
        solved.position = answer.position;
        status = deliver(task, &solved);
    } else {
        remark("%s: %s, so nothing is written", task->argument,
               status == STATUS_NO ? "There is no solution" : stop_phrase(task->control));
    }
    answer_free(&answer);
    return status;
}

static Status convert_one(const Task *task) {
    return has_option(task->settings, OPTION_SOLUTION) ? deliver_solved(task)
                                                       : deliver(task, task->puzzle);
}

Status run_convert(const Request *request) {
    if (!output_prepare(&request->settings, request->arguments.count > 1))
        return STATUS_BAD_INPUT;
    return for_each_puzzle(request, convert_one);
}
