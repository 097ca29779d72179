/* Save files of Simon Tatham's Light Up and Slant. Their moves become the undo history. */
#include "formats/tatham.h"
#include "kinds/rooks/rooks.h"

#include <inttypes.h>

/* The records that come before the moves. */
enum { HEAD_GAME, HEAD_NEXT_SIZE, HEAD_SIZE, HEAD_BOARD, HEAD_STATES, HEAD_CURRENT, HEAD_COUNT };
static const char *const HEAD_KEYS[] = {"GAME", "PARAMS", "CPARAMS", "DESC", "NSTATES", "STATEPOS"};

typedef struct {
    Slice rest;
    Slice key; /* these two are of the latest record, KEY:LENGTH:VALUE */
    Slice value;
    Slice head[HEAD_COUNT]; /* values; `at` is NULL until the record is read */
    Slice culprit;          /* where an error lies */
} Save;

static bool next_record(Save *save, const char *wanted, Error *error) {
    Slice *rest = &save->rest;
    save->culprit = *rest = slice_trim(*rest);
    if (rest->length == 0)
        return FAIL(error, "the save file is cut short: %s", wanted);
    int64_t length = 0;
    save->key = slice_trim(slice_cut(rest, ':'));
    if (slice_has(save->key, '\n') || !slice_number(rest, &length) || !slice_skip(rest, ":") ||
        length > rest->length)
        return FAIL(error, "'%.*s' is not a whole record of the form KEY:LENGTH:VALUE",
                    QUOTED(first_line(save->culprit)));
    save->value = slice_before(*rest, (int32_t)length);
    *rest = slice_past(*rest, save->value);
    return slice_trim(slice_cut(rest, '\n')).length == 0 ||
           FAIL(error, "the %.*s record is not %" PRId64 " bytes long, as it says",
                QUOTED(save->key), length);
}

static bool read_head(Save *save, Error *error) {
    while (save->head[HEAD_STATES].at == NULL || save->head[HEAD_CURRENT].at == NULL) {
        if (!next_record(save, "it lacks NSTATES or STATEPOS", error))
            return false;
        if (slice_is(save->key, "VERSION") && !slice_is(save->value, "1"))
            return FAIL(error, "only version 1 of Tatham's save files is known, not '%.*s'",
                        QUOTED(save->value));
        for (int32_t i = 0; i < HEAD_COUNT; i++)
            if (slice_is(save->key, HEAD_KEYS[i]))
                save->head[i] = save->value;
    }
    return true;
}

/* PARAMS is the setting for the next game, so it is only a last resort. */
static bool read_board(Save *save, Game *game, Error *error) {
    const Slice *head = save->head;
    const Slice size = head[head[HEAD_SIZE].at != NULL ? HEAD_SIZE : HEAD_NEXT_SIZE];
    save->culprit = head[HEAD_STATES];
    if (head[HEAD_GAME].at == NULL || size.at == NULL || head[HEAD_BOARD].at == NULL)
        return FAIL(error, "GAME, CPARAMS and DESC must all come before the moves");
    const Kind *kind = tatham_find_game(head[HEAD_GAME], error);
    save->culprit = head[kind == NULL ? HEAD_GAME : HEAD_BOARD];
    return kind != NULL && tatham_read_id(size, head[HEAD_BOARD], kind, game, error);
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

static bool play_next_move(Save *save, Game *game, Error *error) {
    do {
        if (!next_record(save, "it has fewer moves than NSTATES says", error))
            return false;
    } while (!slice_is_one_of(save->key, "MOVE SOLVE RESTART"));
    if (!slice_is(save->key, "RESTART"))
        return play_steps(save->value, game, error);
    game_restart(game);
    return save->value.length == save->head[HEAD_BOARD].length ||
           FAIL(error, "this restart is of another board");
}

static bool read_moves(Save *save, Game *game, Error *error) {
    int64_t states = 0;
    int64_t current = 0;
    save->culprit = save->head[HEAD_CURRENT];
    if (!slice_is_number(save->head[HEAD_STATES], &states) ||
        !slice_is_number(save->head[HEAD_CURRENT], &current) || current < 1 || current > states)
        return FAIL(error, "STATEPOS must be a number from 1 to NSTATES");
    int32_t played = 0;
    for (int64_t state = 2; state <= states; state++) {
        if (!play_next_move(save, game, error))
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

static const char *find_end(Slice text) {
    return end_before_next(text, recognise);
}

/* The first record only names the format, so its length is not held against it. */
static bool read_save(Slice text, Reading *reading, Game *game, Error *error) {
    (void)reading;
    Save save = {.rest = slice_trim(text)};
    slice_cut(&save.rest, '\n');
    return (read_head(&save, error) && read_board(&save, game, error) &&
            read_moves(&save, game, error)) ||
           blame_line(error, line_at(text, save.culprit.at));
}

const Reader TATHAM_SAVE_READER = {.recognise = recognise, .read = read_save, .find_end = find_end};
