/* rookery hint and explain: steps of reasoning, as JSON and as text. */
#include "solve/hint.h"
#include "cli/task.h"

enum { CHAIN_INDENT = 2, NUMBER_WIDTH = 4 };

/* With notes, a deduction has a chain only for the screen to step through: its text says all. */
static int32_t links_shown(const Task *task, const Step *step) {
    return step->kind == STEP_DEDUCTION && task_has(task, OPTION_NOTES) ? 0 : step->chain.count;
}

/* Adds the step's fields to an open object. */
static void json_step(Json *json, const Task *task, const Step *step) {
    const Puzzle *puzzle = task->puzzle;
    json_string(json, "kind", step_kind_name(step->kind));
    json_string(json, "rule", step->rule);
    if (step->difficulty != DIFFICULTY_UNKNOWN)
        json_string(json, "difficulty", difficulty_name(step->difficulty));
    json_optional(json, "where", step->where);
    json_string(json, "text", step->text);
    json_move(json, "moves", puzzle, &step->move);
    if (task_has(task, OPTION_NOTES))
        json_move(json, "excludes", puzzle, &step->excludes);
    json_cells(json, "because", puzzle, &step->because);
    if (step->kind != STEP_SUPPOSITION && links_shown(task, step) == 0)
        return;
    json_open_array(json, "chain");
    for (int32_t i = 0; i < step->chain.count; i++) {
        json_open_object(json, NULL);
        json_step(json, task, &step->chain.at[i]);
        json_close_object(json);
    }
    json_close_array(json);
}

static void add_reasons(Text *text, const Task *task, const Step *step, int32_t indent) {
    text_format(text, "%s\n", step->text);
    for (int32_t i = 0; i < links_shown(task, step); i++) {
        text_format(text, "%*s- ", indent, "");
        add_reasons(text, task, &step->chain.at[i], indent + CHAIN_INDENT);
    }
}

static void add_changes(Text *text, const Puzzle *puzzle, const char *label, const Move *move,
                        int32_t indent) {
    int32_t shown = 0;
    for (int32_t i = 0; i < move->count; i++) {
        const Change *change = &move->at[i];
        const char symbol = public_symbol(puzzle->kind, change->after);
        if (!change_is_public(puzzle->kind, *change))
            continue;
        if (shown++ == 0)
            text_format(text, "%*s%s: ", indent, "", label);
        else
            text_add(text, ", ");
        const Name cell = site_name(&puzzle->position, change->cell);
        if (symbol == SYMBOL_EMPTY)
            text_format(text, "clear %s", cell.text);
        else
            text_format(text, "%c at %s", symbol, cell.text);
    }
    if (shown > 0)
        text_add(text, "\n");
}

/* The reason, a supposition's chain and the move. Lines after the first are indented. */
static void text_add_step(Text *text, const Task *task, const Step *step, int32_t indent) {
    add_reasons(text, task, step, indent);
    add_changes(text, task->puzzle, "Rule out", &step->excludes, indent);
    add_changes(text, task->puzzle, "Move", &step->move, indent);
}

Status hint_task(const Task *task) {
    Step step = {0};
    const bool found = (task_has(task, OPTION_NOTES) ? find_hint_with_notes : find_hint)(
        task->puzzle, task->control, &step);
    if (task->json) {
        Json json = task_json(task, found ? NULL : "stopped");
        if (found)
            json_step(&json, task, &step);
        print_json(task->turn, &json);
    } else {
        Text text = task_text(task);
        if (found)
            text_add_step(&text, task, &step, 0);
        else
            text_format(&text, "%s, with no step found yet.\n", stop_phrase(task->control));
        print_text(task->turn, &text);
    }
    const Status status = step.kind == STEP_MISTAKE ? STATUS_NO : STATUS_YES;
    step_free(&step);
    return found ? status : STATUS_STOPPED;
}

typedef struct {
    const Task *task;
    Grid position;
    int32_t steps;
    Json json;
} Transcript;

static Explanation explain(const Task *task, StepVisitor visit, Transcript *transcript) {
    return (task_has(task, OPTION_NOTES) ? explain_with_notes : explain_puzzle)(
        task->puzzle, task->control, visit, transcript);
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
    print_json(task->turn, &json);
    text_free(&transcript.json.text);
    return result.outcome;
}

static bool print_step(void *context, Step *step) {
    Transcript *transcript = context;
    if (step->kind != STEP_DONE) {
        Text text = text_of("%*d. ", NUMBER_WIDTH, ++transcript->steps);
        text_add_step(&text, transcript->task, step, (int32_t)text.length);
        print_text(transcript->task->turn, &text);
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
        text_add_board(&text, task, &transcript.position);
    } else if (result.outcome == OUTCOME_UNSOLVABLE) {
        text_add(&text, "There is no solution from this position.\n");
    } else {
        text_format(&text, "%s.\n", stop_phrase(task->control));
    }
    print_text(task->turn, &text);
    grid_free(&transcript.position);
    return result.outcome;
}

Status explain_task(const Task *task) {
    return outcome_status(task->json ? explain_as_json(task) : explain_as_text(task));
}
