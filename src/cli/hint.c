/* rookery hint */
#include "solve/hint.h"
#include "cli/output.h"
#include "cli/steps.h"
#include "cli/supervisor.h"
#include "cli/task.h"

static Status hint_one(const Task *task) {
    Step step = {0};
    const bool found =
        (wants_notes(task) ? find_hint_with_notes : find_hint)(task->puzzle, task->control, &step);
    if (task->json) {
        Json json = task_json(task, found ? NULL : "stopped");
        if (found)
            json_step(&json, task, &step);
        task_print_json(task, &json);
    } else {
        Text text = task_text(task);
        if (found)
            text_add_step(&text, task, &step, 0);
        else
            text_format(&text, "%s, with no step found yet.\n", stop_phrase(task->control));
        task_print_text(task, &text);
    }
    const Status status = step.kind == STEP_MISTAKE ? STATUS_NO : STATUS_YES;
    step_free(&step);
    return found ? status : STATUS_STOPPED;
}

Status run_hint(const Request *request) {
    return for_each_puzzle_in_parallel(request, hint_one);
}
