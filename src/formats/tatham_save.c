#include "formats/tatham_save.h"

#include "formats/tatham.h"
#include "kinds/rooks/rooks.h"

#include <inttypes.h>

/* KEY:LENGTH:VALUE. */
typedef struct {
    Slice key;
    Slice value;
} SaveRecord;

/* What comes before the moves. A slice's `at` is NULL until its record is read. */
typedef struct {
    Slice game;
    Slice next_parameters;
    Slice parameters;
    Slice description;
    Slice states;
    Slice current;
} Head;

typedef struct {
    Slice text;
    Slice rest;
    Error *error;
} Save;

static bool blame(const Save *save, Slice culprit) {
    return blame_line(save->error, line_at(save->text, culprit.at));
}

static bool next_record(Save *save, const char *wanted, SaveRecord *record) {
    save->rest = slice_trim(save->rest);
    const Slice start = save->rest;
    if (start.length == 0)
        return FAIL_AT(save->error, line_at(save->text, start.at), "the save file is cut short: %s",
                       wanted);
    int64_t length = 0;
    record->key = slice_trim(slice_cut(&save->rest, ':'));
    if (slice_has(record->key, '\n') || !slice_number(&save->rest, &length) ||
        !slice_skip(&save->rest, ":") || length > save->rest.length)
        return FAIL_AT(save->error, line_at(save->text, start.at),
                       "'%.*s' is not a whole record of the form KEY:LENGTH:VALUE",
                       QUOTED(first_line(start)));
    record->value = slice_before(save->rest, (int32_t)length);
    save->rest = slice_after(save->rest, (int32_t)length);
    if (slice_trim(slice_cut(&save->rest, '\n')).length == 0)
        return true;
    return FAIL_AT(save->error, line_at(save->text, start.at),
                   "the %.*s record is not %" PRId64 " bytes long, as it says", QUOTED(record->key),
                   length);
}

static bool read_head(Save *save, Head *head) {
    const struct {
        const char *key;
        Slice *value;
    } fields[] = {{"GAME", &head->game},          {"PARAMS", &head->next_parameters},
                  {"CPARAMS", &head->parameters}, {"DESC", &head->description},
                  {"NSTATES", &head->states},     {"STATEPOS", &head->current}};
    while (head->states.at == NULL || head->current.at == NULL) {
        SaveRecord record;
        if (!next_record(save, "it lacks NSTATES or STATEPOS", &record))
            return false;
        if (slice_is(record.key, "VERSION") && !slice_is(record.value, "1"))
            return FAIL_AT(save->error, line_at(save->text, record.key.at),
                           "only version 1 of Tatham's save files is known, not '%.*s'",
                           QUOTED(record.value));
        for (int32_t i = 0; i < LENGTH(fields); i++)
            if (slice_is(record.key, fields[i].key))
                *fields[i].value = record.value;
    }
    return true;
}

/* PARAMS is the setting for the next game, so it is only a last resort. */
static bool read_board(const Save *save, const Head *head, Game *game) {
    const Slice parameters = head->parameters.at != NULL ? head->parameters : head->next_parameters;
    if (head->game.at == NULL || parameters.at == NULL || head->description.at == NULL)
        return FAIL_AT(save->error, line_at(save->text, head->states.at),
                       "GAME, CPARAMS and DESC must all come before the moves");
    const Kind *kind = tatham_find_game(head->game, save->error);
    if (kind == NULL)
        return blame(save, head->game);
    return tatham_read_id(parameters, head->description, kind, game, save->error) ||
           blame(save, head->description);
}

/* Light Up's steps toggle, and Slant's set. 0 if the game has no such step. */
static char symbol_after(const Puzzle *puzzle, char step, char before) {
    if (puzzle->kind != &ROOKS) {
        if (step == SYMBOL_RISING || step == SYMBOL_FALLING)
            return step;
        return lower_case(step) == 'c' ? SYMBOL_EMPTY : 0;
    }
    if (symbol_is_wall(before) || (lower_case(step) != 'l' && lower_case(step) != 'i'))
        return 0;
    const char toggled = lower_case(step) == 'l' ? SYMBOL_ROOK : SYMBOL_MARK;
    return (char)(before == toggled ? SYMBOL_EMPTY : toggled);
}

/* Makes the step at once, since the next may toggle the same cell. */
static bool make_step(Slice step, Puzzle *puzzle, Move *move) {
    Grid *position = &puzzle->position;
    const Slice letter = slice_character(&step);
    int64_t column = 0;
    int64_t row = 0;
    if (!slice_number(&step, &column) || !slice_skip(&step, ",") || !slice_is_number(step, &row) ||
        column >= position->width || row >= position->height)
        return false;
    const int32_t cell = grid_cell(position, (int32_t)row, (int32_t)column);
    const char symbol = symbol_after(puzzle, letter.at[0], position->at[cell]);
    if (symbol == 0)
        return false;
    move_put(move, position, cell, symbol);
    position->at[cell] = symbol;
    return true;
}

static bool play_steps(Slice steps, Game *game, Error *error) {
    Move move = {0};
    bool valid = true;
    while (valid && steps.length > 0) {
        const Slice step = slice_cut(&steps, ';');
        game->helped = game->helped || slice_is(step, "S");
        valid = slice_is(step, "S") || make_step(step, &game->puzzle, &move) ||
                FAIL(error, "'%.*s' is not a move on this board", QUOTED(step));
    }
    move_revert(&move, &game->puzzle.position);
    game_play(game, &move);
    return valid;
}

static bool play_next_move(Save *save, const Head *head, Game *game) {
    SaveRecord record;
    do {
        if (!next_record(save, "it has fewer moves than NSTATES says", &record))
            return false;
    } while (!slice_is(record.key, "MOVE") && !slice_is(record.key, "SOLVE") &&
             !slice_is(record.key, "RESTART"));
    if (!slice_is(record.key, "RESTART"))
        return play_steps(record.value, game, save->error) || blame(save, record.key);
    if (record.value.length != head->description.length)
        return FAIL_AT(save->error, line_at(save->text, record.key.at),
                       "this restart is of another board");
    game_restart(game);
    return true;
}

static bool read_moves(Save *save, const Head *head, Game *game) {
    int64_t states = 0;
    int64_t current = 0;
    if (!slice_is_number(head->states, &states) || !slice_is_number(head->current, &current) ||
        current < 1 || current > states)
        return FAIL_AT(save->error, line_at(save->text, head->current.at),
                       "STATEPOS must be a number from 1 to NSTATES");
    int32_t played = 0;
    for (int64_t state = 2; state <= states; state++) {
        if (!play_next_move(save, head, game))
            return false;
        if (state == current)
            played = game->played;
    }
    game_go_to(game, played);
    return true;
}

static bool recognise(Slice text) {
    return slice_starts(first_line(text), "SAVEFILE:");
}

static int32_t extent(Slice text) {
    return extent_to_next(text, recognise);
}

/* The first record only names the format, so its length is not held against it. */
static bool read_save(Slice text, Reading *reading, Game *game, Error *error) {
    (void)reading;
    Save save = {.text = slice_trim_end(text), .rest = text, .error = error};
    save.rest = slice_trim(save.rest);
    slice_cut(&save.rest, '\n');
    Head head = {0};
    return read_head(&save, &head) && read_board(&save, &head, game) &&
           read_moves(&save, &head, game);
}

const Reader TATHAM_SAVE_READER = {.recognise = recognise, .read = read_save, .extent = extent};
