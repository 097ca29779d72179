#include "kinds/dominoes/search/trace.h"

#include "solve/search/sentences.h"

#include <stdio.h>

static void change(ChainTrace *trace, int32_t cell, char symbol) {
    if (trace->observer != NULL)
        move_put(&trace->untold, &trace->position, cell, symbol);
    trace->position.at[cell] = symbol;
}

static void lead(ChainTrace *trace, int32_t from, int32_t pips, int32_t to) {
    if (from == NO_CELL)
        return;
    const Direction way = to == NO_CELL ? NOWHERE : direction_between(&trace->position, from, to);
    change(trace, from, half_symbol((Half){pips, way}));
}

void trace_lay(ChainTrace *trace, int32_t end, StonePlace place, Stone stone) {
    lead(trace, place.near, stone.near, place.far);
    lead(trace, place.far, stone.far, NO_CELL);
    lead(trace, end, stone.near, place.near);
    if (trace->observer != NULL)
        (void)snprintf(trace->label.text, sizeof trace->label.text, "%.3s %.8s",
                       stone_name(stone).text, site_name(&trace->position, place.near).text);
}

void trace_take_back(ChainTrace *trace, int32_t end, StonePlace place) {
    change(trace, place.near, SYMBOL_EMPTY);
    change(trace, place.far, SYMBOL_EMPTY);
    lead(trace, end, pips_at(&trace->position, end), NO_CELL);
}

static void emit(ChainTrace *trace, EventKind kind, int32_t cell, Text *sentence) {
    const SiteList because = {.at = &cell, .count = cell != NO_CELL};
    const Event event = {.kind = kind,
                         .move = &trace->untold,
                         .because = &because,
                         .sentence = text_string(sentence),
                         .label = kind == EVENT_DECISION ? trace->label.text : "",
                         .depth = trace->depth,
                         .statistics = trace->answer->statistics,
                         .has_best = trace->answer->found,
                         .best = trace->answer->value};
    if (trace->observer != NULL)
        trace->observer->notice(trace->observer->context, &event);
    trace->untold.count = 0;
    text_free(sentence);
}

void trace_tell(ChainTrace *trace, EventKind kind, int32_t cell, const char *format, ...) {
    if (trace->observer == NULL)
        return;
    Text sentence = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&sentence, format, arguments);
    va_end(arguments);
    emit(trace, kind, cell, &sentence);
}

void trace_tell_solution(ChainTrace *trace, const Puzzle *puzzle) {
    Text sentence = {0};
    say_solution(puzzle, trace->answer, &sentence);
    emit(trace, EVENT_SOLUTION, NO_CELL, &sentence);
}

void trace_end(ChainTrace *trace, const Puzzle *puzzle) {
    const Answer *answer = trace->answer;
    move_revert(&trace->untold, &trace->position);
    trace->untold.count = trace->depth = 0;
    if (trace->observer != NULL)
        move_between(&trace->untold, &trace->position,
                     answer->found ? &answer->position : &puzzle->position);
    Text sentence = {0};
    say_end(puzzle, answer, &sentence);
    emit(trace, EVENT_END, NO_CELL, &sentence);
    LIST_FREE(&trace->untold);
    grid_free(&trace->position);
}
