#include "tui/play/tutorial.h"

#include "formats/load.h"
#include "tui/look/assets.h"

#include <string.h>

#define DIVIDER "---"

enum { HEXADECIMAL = 16 };

static bool read_places(Slice words, const Grid *cells, TutorialStep *step) {
    for (Slice word = slice_word(&words); word.length > 0; word = slice_word(&words)) {
        const bool vertex = slice_skip(&word, "+");
        const char *cursor = word.at;
        const int32_t cell = scan_cell_name(cells, &cursor);
        if (cell == NO_CELL)
            return false;
        if (*cursor == '=')
            LIST_PUSH(&step->until, (Change){.cell = cell, .after = cursor[1]});
        else if (*cursor == '^')
            LIST_PUSH(&step->until, (Change){.cell = cell,
                                             .after = (char)strtol(cursor + 1, NULL, HEXADECIMAL),
                                             .layer = LAYER_NOTES});
        else
            LIST_PUSH(&step->lit,
                      vertex ? vertex_site(cells, cell / cells->width, cell % cells->width) : cell);
    }
    return true;
}

static bool read_line(Slice line, const Grid *cells, Tutorial *lesson) {
    if (slice_is(line, DIVIDER)) {
        LIST_PUSH(&lesson->steps, (TutorialStep){0});
        return true;
    }
    TutorialStep *step = &lesson->steps.at[lesson->steps.count - 1];
    if (step->text == NULL && slice_skip(&line, "say: ")) {
        step->text = slice_copy(line);
        return true;
    }
    if (slice_skip(&line, "placed: "))
        return slice_is_number(line, &step->placed);
    return (slice_skip(&line, "light:") || slice_skip(&line, "until:")) &&
           read_places(line, cells, step);
}

bool tutorial_open(const Kind *kind, Tutorial *lesson, Puzzle *puzzle, Error *error) {
    const Asset *asset = asset_named("lessons", kind->name, "lesson");
    const char *steps = asset != NULL ? strstr(asset->text, "\n" DIVIDER "\n") : NULL;
    if (steps == NULL)
        return FAIL(error, "There is no lesson for %s.", kind->name);
    Game game;
    if (!read_game(asset->text, (size_t)(steps - asset->text), kind, &game, error))
        return false;
    *lesson = (Tutorial){0};
    Lines lines = lines_of(slice_of(steps));
    bool good = true;
    for (Slice line; good && lines_next(&lines, &line);)
        good = read_line(line, &game.puzzle.position, lesson) ||
               FAIL(error, "%s: cannot read '%.*s'", asset->path, QUOTED(line));
    if (good)
        *puzzle = puzzle_copy(&game.puzzle);
    else
        tutorial_free(lesson);
    game_free(&game);
    return good;
}

void tutorial_free(Tutorial *lesson) {
    for (int32_t i = 0; i < lesson->steps.count; i++) {
        free(lesson->steps.at[i].text);
        LIST_FREE(&lesson->steps.at[i].lit);
        LIST_FREE(&lesson->steps.at[i].until);
    }
    LIST_FREE(&lesson->steps);
}

static bool is_met(const Change *wanted, const Puzzle *puzzle) {
    if (wanted->layer == LAYER_NOTES)
        return ((uint8_t)wanted->after & ~puzzle_note(puzzle, wanted->cell)) == 0;
    return puzzle->position.at[wanted->cell] == wanted->after;
}

static bool is_done(const TutorialStep *step, const Puzzle *puzzle, int32_t placed) {
    for (int32_t i = 0; i < step->until.count; i++)
        if (!is_met(&step->until.at[i], puzzle))
            return false;
    return placed >= step->placed;
}

void tutorial_follow(Tutorial *lesson, const Puzzle *puzzle, int32_t placed) {
    lesson->current = 0;
    while (lesson->current + 1 < lesson->steps.count &&
           is_done(&lesson->steps.at[lesson->current], puzzle, placed))
        lesson->current++;
}

Phrase tutorial_say(const Tutorial *lesson, const App *app) {
    const char *text = lesson->steps.at[lesson->current].text;
    return app_phrase(app, "%s", text != NULL ? text : "");
}

static bool touches(const Move *move, int32_t cell) {
    for (int32_t i = 0; i < move->count; i++)
        if (move->at[i].cell == cell)
            return true;
    return false;
}

void tutorial_steer_hint(const Tutorial *lesson, const App *app, const Puzzle *puzzle, Step *hint) {
    const Move *until = &lesson->steps.at[lesson->current].until;
    Move move = {0};
    bool apt = hint->kind == STEP_MISTAKE;
    for (int32_t i = 0; i < until->count; i++) {
        const Change wanted = until->at[i];
        apt |= touches(&hint->move, wanted.cell);
        if (wanted.layer == LAYER_NOTES)
            move_note(&move, puzzle, wanted.cell,
                      puzzle_note(puzzle, wanted.cell) | (uint8_t)wanted.after);
        else
            move_put(&move, &puzzle->position, wanted.cell, wanted.after);
    }
    if (apt || move.count == 0) {
        LIST_FREE(&move);
        return;
    }

    step_free(hint);
    *hint = (Step){.kind = STEP_GUESS,
                   .rule = "lesson",
                   .text = duplicate_string(tutorial_say(lesson, app).text),
                   .move = move};
}
