#include "kinds/dominoes/search/story.h"

#include "solve/search/sentences.h"

#include <stdio.h>

static void change(Story *story, int32_t cell, char symbol) {
    if (story->observer != NULL)
        move_put(&story->untold, &story->position, cell, symbol);
    story->position.at[cell] = symbol;
}

static void lead(Story *story, int32_t from, int32_t pips, int32_t to) {
    const Direction way = to == NO_CELL ? NOWHERE : direction_between(&story->position, from, to);
    if (from != NO_CELL)
        change(story, from, half_symbol((Half){pips, way}));
}

void story_lay(Story *story, int32_t end, Place place, Stone stone) {
    lead(story, place.near, stone.near, place.far);
    lead(story, place.far, stone.far, NO_CELL);
    lead(story, end, stone.near, place.near);
    if (story->observer != NULL)
        (void)snprintf(story->label.text, sizeof story->label.text, "%.3s %.8s",
                       stone_name(stone).text, site_name(&story->position, place.near).text);
}

void story_take_back(Story *story, int32_t end, Place place) {
    change(story, place.near, SYMBOL_EMPTY);
    change(story, place.far, SYMBOL_EMPTY);
    lead(story, end, pips_at(&story->position, end), NO_CELL);
}

static void emit(Story *story, EventKind kind, int32_t cell, Text *sentence) {
    const SiteList because = {.at = &cell, .count = cell != NO_CELL};
    const Event event = {.kind = kind,
                         .move = &story->untold,
                         .because = &because,
                         .sentence = text_string(sentence),
                         .label = kind == EVENT_DECISION ? story->label.text : "",
                         .depth = story->depth,
                         .statistics = story->answer->statistics,
                         .has_best = story->answer->found,
                         .best = story->answer->value};
    if (story->observer != NULL)
        story->observer->notice(story->observer->context, &event);
    story->untold.count = 0;
    text_free(sentence);
}

void story_tell(Story *story, EventKind kind, int32_t cell, const char *format, ...) {
    if (story->observer == NULL)
        return;
    Text sentence = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&sentence, format, arguments);
    va_end(arguments);
    emit(story, kind, cell, &sentence);
}

void story_tell_solution(Story *story, const Puzzle *puzzle) {
    Text sentence = {0};
    say_solution(puzzle, story->answer, &sentence);
    emit(story, EVENT_SOLUTION, NO_CELL, &sentence);
}

void story_end(Story *story, const Puzzle *puzzle) {
    const Answer *answer = story->answer;
    move_revert(&story->untold, &story->position);
    story->untold.count = story->depth = 0;
    if (story->observer != NULL)
        move_between(&story->untold, &story->position,
                     answer->found ? &answer->position : &puzzle->position);
    Text sentence = {0};
    say_end(puzzle, answer, &sentence);
    emit(story, EVENT_END, NO_CELL, &sentence);
    LIST_FREE(&story->untold);
    grid_free(&story->position);
}
