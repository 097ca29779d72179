#include "cli/steps.h"

#include "formats/json_fields.h"

enum { CHAIN_INDENT = 2 };

/* With notes, a deduction has a chain only for the screen to step through: its text says all. */
static int32_t links_shown(const Task *task, const Step *step) {
    return step->kind == STEP_DEDUCTION && wants_notes(task) ? 0 : step->chain.count;
}

static void json_changes(Json *json, const char *key, const Puzzle *puzzle, const Move *move) {
    Move on_board = {0};
    for (int32_t i = 0; i < move->count; i++)
        if (move->at[i].layer == LAYER_POSITION)
            LIST_PUSH(&on_board, move->at[i]);
    json_move(json, key, puzzle, &on_board);
    LIST_FREE(&on_board);
}

void json_step(Json *json, const Task *task, const Step *step) {
    const Puzzle *puzzle = task->puzzle;
    json_string(json, "kind", step_kind_name(step->kind));
    json_string(json, "rule", step->rule);
    if (step->difficulty != DIFFICULTY_UNKNOWN)
        json_string(json, "difficulty", difficulty_name(step->difficulty));
    if (step->where != NULL)
        json_string(json, "where", step->where);
    json_string(json, "text", step->text);
    json_changes(json, "moves", puzzle, &step->move);
    if (wants_notes(task))
        json_changes(json, "excludes", puzzle, &step->excludes);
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
        if (change->layer != LAYER_POSITION ||
            symbol == public_symbol(puzzle->kind, change->before))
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

void text_add_step(Text *text, const Task *task, const Step *step, int32_t indent) {
    add_reasons(text, task, step, indent);
    add_changes(text, task->puzzle, "Rule out", &step->excludes, indent);
    add_changes(text, task->puzzle, "Move", &step->move, indent);
}
