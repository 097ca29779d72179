#include "cli/steps.h"

#include "cli/fields.h"

enum { CHAIN_INDENT = 2 };

void json_step(Json *json, const Puzzle *puzzle, const Step *step) {
    json_string(json, "kind", step_kind_name(step->kind));
    json_string(json, "rule", step->rule);
    if (step->difficulty != DIFFICULTY_UNKNOWN)
        json_string(json, "difficulty", difficulty_name(step->difficulty));
    if (step->where != NULL)
        json_string(json, "where", step->where);
    json_string(json, "text", step->text);
    json_move(json, "moves", puzzle, &step->move);
    json_cells(json, "because", puzzle, &step->because);
    if (step->kind != STEP_SUPPOSITION && step->chain.count == 0)
        return;
    json_open_array(json, "chain");
    for (int32_t i = 0; i < step->chain.count; i++) {
        json_open_object(json, NULL);
        json_step(json, puzzle, &step->chain.at[i]);
        json_close_object(json);
    }
    json_close_array(json);
}

static void add_reasons(Text *text, const Step *step, int32_t indent) {
    text_format(text, "%s\n", step->text);
    for (int32_t i = 0; i < step->chain.count; i++) {
        text_format(text, "%*s- ", indent, "");
        add_reasons(text, &step->chain.at[i], indent + CHAIN_INDENT);
    }
}

void text_add_step(Text *text, const Puzzle *puzzle, const Step *step, int32_t indent) {
    add_reasons(text, step, indent);
    int32_t shown = 0;
    for (int32_t i = 0; i < step->move.count; i++) {
        const Change *change = &step->move.at[i];
        const char symbol = public_symbol(puzzle->kind, change->after);
        if (symbol == public_symbol(puzzle->kind, change->before))
            continue;
        if (shown++ == 0)
            text_format(text, "%*sMove: ", indent, "");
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
