/* rookery explain */
#include "cli/output.h"
#include "cli/steps.h"
#include "cli/supervisor.h"
#include "cli/task.h"
#include "formats/json_fields.h"
#include "solve/hint.h"

enum { NUMBER_WIDTH = 4 };

typedef struct {
    const Task *task;
    Grid position;
    int32_t steps;
    Json json;
} Transcript;

static Explanation explain(const Task *task, StepVisitor visit, Transcript *transcript) {
    return (wants_notes(task) ? explain_with_notes : explain_puzzle)(task->puzzle, task->control,
                                                                     visit, transcript);
}

static bool add_json_step(void *context, Step *step) {
    Transcript *transcript = context;
    json_open_object(&transcript->json, NULL);
    json_step(&transcript->json, transcript->task, step);
    json_close_object(&transcript->json);
    step_free(step);
    return true;
}

static Outcome explain_as_json(const Task *task) {
    Transcript transcript = {.task = task};
    json_open_array(&transcript.json, "steps");
    const Explanation result = explain(task, add_json_step, &transcript);
    json_close_array(&transcript.json);
    Json json = task_json(task, outcome_name(result.outcome));
    json_string(&json, "difficulty", difficulty_name(result.difficulty));
    text_format(&json.text, ",%s", text_string(&transcript.json.text));
    task_print_json(task, &json);
    text_free(&transcript.json.text);
    return result.outcome;
}

static bool print_step(void *context, Step *step) {
    Transcript *transcript = context;
    if (step->kind != STEP_DONE) {
        Text text = {0};
        text_format(&text, "%*d. ", NUMBER_WIDTH, ++transcript->steps);
        text_add_step(&text, transcript->task, step, (int32_t)text.length);
        task_print_text(transcript->task, &text);
        move_apply(&step->move, &transcript->position);
    }
    step_free(step);
    return true;
}

static Outcome explain_as_text(const Task *task) {
    Transcript transcript = {.task = task, .position = grid_copy(&task->puzzle->position)};
    const Explanation result = explain(task, print_step, &transcript);
    Text text = task_text(task);
    if (result.outcome == OUTCOME_SOLVED) {
        text_format(&text, "Solved in %d step%s. Difficulty: %s.\n", transcript.steps,
                    plural(transcript.steps), difficulty_name(result.difficulty));
        grid_replace(&transcript.position, SYMBOL_MARK, SYMBOL_EMPTY);
        text_add_board(&text, task->puzzle, &transcript.position, task->settings);
    } else if (result.outcome == OUTCOME_UNSOLVABLE) {
        text_add(&text, "There is no solution from this position.\n");
    } else {
        text_format(&text, "%s.\n", stop_phrase(task->control));
    }
    task_print_text(task, &text);
    grid_free(&transcript.position);
    return result.outcome;
}

static Status explain_one(const Task *task) {
    return outcome_status(task->json ? explain_as_json(task) : explain_as_text(task));
}

Status run_explain(const Request *request) {
    return for_each_puzzle_in_parallel(request, explain_one);
}
