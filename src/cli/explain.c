/* rookery explain */
#include "cli/output.h"
#include "cli/steps.h"
#include "cli/supervisor.h"
#include "cli/task.h"
#include "solve/hint.h"

enum { NUMBER_WIDTH = 4 };

typedef struct {
    const Task *task;
    Grid position;
    int32_t steps;
    Json json;
} Lesson;

static bool add_json_step(void *context, Step *step) {
    Lesson *lesson = context;
    json_open_object(&lesson->json, NULL);
    json_step(&lesson->json, lesson->task->puzzle, step);
    json_close_object(&lesson->json);
    step_free(step);
    return true;
}

static Outcome explain_as_json(const Task *task) {
    Lesson lesson = {.task = task};
    json_open_array(&lesson.json, "steps");
    const Explanation result = explain_puzzle(task->puzzle, task->control, add_json_step, &lesson);
    json_close_array(&lesson.json);
    Json json = task_json(task, outcome_name(result.outcome));
    json_string(&json, "difficulty", difficulty_name(result.difficulty));
    text_format(&json.text, ",%s", text_string(&lesson.json.text));
    print_json(&json);
    text_free(&lesson.json.text);
    return result.outcome;
}

static bool print_step(void *context, Step *step) {
    Lesson *lesson = context;
    if (step->kind != STEP_DONE) {
        Text text = {0};
        text_format(&text, "%*d. ", NUMBER_WIDTH, ++lesson->steps);
        text_add_step(&text, lesson->task->puzzle, step, (int32_t)text.length);
        print_text(&text);
        move_apply(&step->move, &lesson->position);
    }
    step_free(step);
    return true;
}

static Outcome explain_as_text(const Task *task) {
    Lesson lesson = {.task = task, .position = grid_copy(&task->puzzle->position)};
    const Explanation result = explain_puzzle(task->puzzle, task->control, print_step, &lesson);
    Text text = task_text(task);
    if (result.outcome == OUTCOME_SOLVED) {
        text_format(&text, "Solved in %d step%s. Difficulty: %s.\n", lesson.steps,
                    plural(lesson.steps), difficulty_name(result.difficulty));
        grid_replace(&lesson.position, SYMBOL_MARK, SYMBOL_EMPTY);
        text_add_board(&text, task->puzzle, &lesson.position, task->settings);
    } else if (result.outcome == OUTCOME_UNSOLVABLE) {
        text_add(&text, "There is no solution from this position.\n");
    } else {
        text_format(&text, "%s.\n", stop_phrase(task->control));
    }
    print_text(&text);
    grid_free(&lesson.position);
    return result.outcome;
}

static Status explain_one(const Task *task) {
    return outcome_status(task->json ? explain_as_json(task) : explain_as_text(task));
}

Status run_explain(const Request *request) {
    return for_each_puzzle(request, explain_one);
}
