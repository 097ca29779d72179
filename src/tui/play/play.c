/* Opens and closes the play screen, and passes on its events. */
#include "tui/look/assets.h"
#include "tui/play/draw.h"
#include "tui/screens.h"

#include <string.h>

static void use_mouse(Play *play, const UserEvent *event) {
    const int32_t tool = play->board.hand.tool;
    if (!play_shows_own_board(play)) {
        if (event->kind == USER_PRESS)
            play_put_away(play);
    } else if (mouse_handle(&play->mouse, &play->board, event)) {
        play_changed(play);
    } else if (play->board.hand.tool != tool) {
        scene_free(&play->scene);
    }
}

static bool intercept(void *self, const UserEvent *event) {
    Play *play = self;
    play->timer.last_input = app_clock(play->board.app);
    if (event->kind != USER_KEY) {
        if (!view_wheel(&play->board.view, event))
            use_mouse(play, event);
        return true;
    }
    play->mouse.drag = DRAG_NONE;
    const char *own_keys = play->board.game.puzzle.kind->play_keys;
    if (own_keys == NULL || event->key >= BACKSPACE_KEY || strchr(own_keys, event->key) == NULL ||
        app_key_is_in(play->board.app, &PLAY_ACTIONS, event->key, true))
        return false;
    play_gesture(play, (Input){GESTURE_KEY, (char)event->key});
    return true;
}

static void move(void *self, Motion motion) {
    Play *play = self;
    view_move(&play->board.view, &play->board.game.puzzle.position, motion);
    play->cursor_at_rest = false;
    board_aim(&play->board);
    if (play->board.game.puzzle.kind->shade_lines != NULL)
        scene_free(&play->scene);
}

/* Returns the seconds until the next picture, or NEVER. */
static double animate(Play *play, double now) {
    if (play->animation_start == 0)
        return NEVER;
    scene_free(&play->scene);
    if (now - play->animation_start > WIN_ANIMATION_SECONDS)
        play->animation_start = 0;
    return WIN_ANIMATION_FRAME;
}

static double tick(void *self) {
    Play *play = self;
    Game *game = &play->board.game;
    const double now = app_clock(play->board.app);
    const bool won = play_is_won(play);
    judge_continue(&play->judge, &play->board, &play->jobs);
    timer_advance(&play->timer, now, !won, game);
    return sooner(autosave_tick(&play->autosave, game, won, timer_is_idle(&play->timer)),
                  won ? animate(play, now) : timer_next_change(&play->timer, game));
}

static void resume(void *self) {
    Play *play = self;
    /* The verdict may have been switched on for a look. */
    if (play_shows_verdict(play) && play->board.game.checks == 0 && play->board.game.played > 0 &&
        play->result == RESULT_OPEN)
        play_count_check(play);
    play->timer.read = play->timer.last_input = app_clock(play->board.app);
    scene_free(&play->scene);
}

static void explain(const void *self, Text *out) {
    const Kind *kind = ((const Play *)self)->board.game.puzzle.kind;
    add_rules(kind, out);
    text_add(out, "# The mouse\n");
    text_format(out, "Click\t%s\nRight click\t%s\n", kind->place_help, kind->alternate_help);
    text_format(out, "Drag\t%s\n",
                kind->pieces_turn ? "aim the second half" : "the same on many cells");
    text_add(out, "Wheel\tscroll; sideways with Shift\n\n");
}

static void close_play(void *self) {
    Play *play = self;
    autosave_close(&play->autosave, play->board.app, &play->board.game, play_is_won(play));
    play_put_away(play);
    judge_free(&play->judge);
    tutorial_free(&play->lesson);
    board_free(&play->board);
    free(play);
}

static const ScreenType PLAY = {.actions = &PLAY_ACTIONS,
                                .draw = play_draw,
                                .intercept = intercept,
                                .move = move,
                                .tick = tick,
                                .resume = resume,
                                .explain = explain,
                                .close = close_play};

static Play *start(App *app, Game game, Slot slot) {
    Play *play = NEW(Play, 1);
    *play = (Play){.board = board_new(app, game),
                   .jobs = {.app = app, .screen = play, .done = play_take_job},
                   .autosave = {.slot = slot, .saved_milliseconds = game.milliseconds}};
    play->result = result_of(&play->board, &play->judge);
    resume(play);
    app_push(app, &PLAY, play);
    return play;
}

/* A failure to note the offer only means that it is made again. */
static bool note_lesson_offered(App *app, const Kind *kind) {
    Error ignored;
    if (records_lesson_offered(&app->records, kind))
        return false;
    records_add_lesson(&app->records, kind, &ignored);
    return true;
}

static bool read_saved(App *app, const char *path, Game *game, Slot *slot) {
    Error error;
    if (slot_resume_game(slot, path, game, &error))
        return true;

    app_say(app, PAINT_WARNING, "A saved game cannot be resumed, and is kept as it is. %s",
            file_error_phrase(&error, path).text);
    return false;
}

void play_open(App *app, Game *game) {
    Game saved = {0};
    Slot slot = {0};
    Text path = {0};
    const bool fresh = !puzzle_has_progress(&game->puzzle) && game->moves.count == 0;
    if (fresh && saved_game_find(&game->puzzle, &path) &&
        read_saved(app, text_string(&path), &saved, &slot)) {
        game_free(game);
        *game = saved;
        app_say(app, PAINT_TEXT, "Resumed your saved game. {play.restart} clears the board.");
    }
    text_free(&path);
    Play *play = start(app, *game, slot);
    *game = (Game){0};
    play->lesson.offered = note_lesson_offered(app, play->board.game.puzzle.kind);
}

void play_resume(App *app, const char *path) {
    Game game = {0};
    Slot slot = {0};
    if (read_saved(app, path, &game, &slot))
        start(app, game, slot);
    else
        slot_close(&slot);
}

void play_lesson(App *app, const Kind *kind) {
    Tutorial lesson;
    Puzzle puzzle;
    Error error;
    if (!tutorial_open(kind, &lesson, &puzzle, &error)) {
        app_say(app, PAINT_BAD, "%s", error.cause);
        return;
    }
    puzzle_clear_position(&puzzle);
    Play *play = start(app, game_new(puzzle), (Slot){0});
    play->lesson = lesson;
    play->autosave.off = true;
    note_lesson_offered(app, kind);
}

static bool is_playing(const Play *play, const Puzzle *puzzle) {
    return puzzle_fingerprint(puzzle) == puzzle_fingerprint(&play->board.game.puzzle);
}

bool play_take_over(Play *play, const Puzzle *puzzle) {
    if (!is_playing(play, puzzle))
        return false;
    play->board.game.helped |= !grid_equal(&play->board.game.puzzle.position, &puzzle->position);
    play_position(play, &puzzle->position);
    return true;
}

void play_give_way(Play *play, const Puzzle *puzzle) {
    if (!is_playing(play, puzzle))
        return;
    autosave_close(&play->autosave, play->board.app, &play->board.game, play_is_won(play));
    app_close(play->board.app, play);
}
