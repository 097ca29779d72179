/* Opening and closing the play screen, and what follows every move. */
#include "tui/play/state.h"

#include "store/folders.h"
#include "tui/screens.h"
#include "tui/widgets/help.h"

#include <string.h>

void play_redraw(Play *play) {
    scene_free(&play->scene);
}

static void examine(Play *play) {
    const Puzzle *puzzle = &play->game.puzzle;
    report_free(&play->report);
    play->report = checker_run(play->checker, puzzle);
    play->tray = (Tray){0};
    puzzle->kind->fill_tray(puzzle, &play->tray);
    play_redraw(play);
}

void play_put_away(Play *play) {
    hint_dismiss(play);
    census_close(play);
}

void play_changed(Play *play) {
    play->stroke.active = false;
    errand_drop(play);
    play_put_away(play);
    judge_forget_position(&play->judge);
    examine(play);
    tutorial_follow(&play->lesson, &play->game.puzzle.position, play->report.value);
    play->moved = true;
    play->roused = false;
    result_update(play);
    play->unsaved = true;
}

void play_follow(Play *play) {
    play_changed(play);
    play_gesture(play, (Input){.gesture = GESTURE_FOLLOW});
}

void play_move(Play *play, Move *move) {
    game_play(&play->game, move);
    play_follow(play);
}

void play_position(Play *play, const Grid *position) {
    Move move = {0};
    move_between(&move, &play->game.puzzle.position, position);
    play_move(play, &move);
}

void play_reveal(Play *play, const SiteList *sites) {
    const Layout *layout = &play->view.layout;
    if (sites->count == 0 ||
        (layout->shown.x == layout->cells.x && layout->shown.y == layout->cells.y))
        return;
    view_go_to(&play->view, &play->game.puzzle.position, sites->at[0]);
    play_aim(play);
}

static bool intercept(void *self, const UserEvent *event) {
    Play *play = self;
    play->last_input = app_clock(play->app);
    if (event->kind != USER_KEY)
        return view_wheel(&play->view, event) || play_mouse(play, event);
    play->stroke.active = false;
    const char *own_keys = play->game.puzzle.kind->play_keys;
    if (own_keys == NULL || event->key >= BACKSPACE_KEY || strchr(own_keys, event->key) == NULL ||
        keymap_has_chosen(&play->app->preferences.keymap, &PLAY_ACTIONS, event->key))
        return false;
    play_gesture(play, (Input){GESTURE_KEY, (char)event->key});
    return true;
}

static void move(void *self, Motion motion) {
    Play *play = self;
    view_move(&play->view, &play->game.puzzle.position, motion);
    play->roused = true;
    play_aim(play);
}

static double tick(void *self) {
    Play *play = self;
    judge_continue(play);
    return sooner(party_tick(play), keeping_tick(play));
}

static void resume(void *self) {
    Play *play = self;
    play->clock_read = play->last_input = app_clock(play->app);
    play_redraw(play);
}

static void explain(const void *self, Text *out) {
    const Kind *kind = ((const Play *)self)->game.puzzle.kind;
    help_add_rules(kind, out);
    text_add(out, "# The mouse\n");
    text_format(out, "Click\t%s\nRight click\t%s\n", kind->place_help, kind->alternate_help);
    text_format(out, "Drag\t%s\n",
                kind->pieces_turn ? "aim the second half" : "the same on many cells");
    text_add(out, "Wheel\tscroll; sideways with Shift\n\n");
}

static void close_play(void *self) {
    Play *play = self;
    keeping_close(play);
    play_put_away(play);
    judge_free(&play->judge);
    tutorial_free(&play->lesson);
    report_free(&play->report);
    checker_free(play->checker);
    game_free(&play->game);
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
    *play = (Play){.app = app,
                   .game = game,
                   .checker = checker_new(&game.puzzle),
                   .errand = ERRAND_NONE,
                   .slot = slot,
                   .saved_milliseconds = game.milliseconds};
    examine(play);
    resume(play);
    if (play->tray.count > 0 && !play->tray.at[0].playable)
        play_next_tool(play, 1);
    play_gesture(play, (Input){.gesture = GESTURE_FOLLOW});
    result_update(play);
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
    Text shown = {0};
    Text message = {0};
    path_abbreviate(path, &shown);
    error_describe(&error, text_string(&shown), &message);
    app_say(app, PAINT_WARNING, "A saved game cannot be resumed, and is kept as it is. %s",
            text_string(&message));
    text_free(&message);
    text_free(&shown);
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
        app_say(app, PAINT_TEXT, "Resumed your saved game. %s clears the board.",
                app_key_name(app, "play.restart").text);
    }
    text_free(&path);
    Play *play = start(app, *game, slot);
    *game = (Game){0};
    play->offers_lesson = note_lesson_offered(app, play->game.puzzle.kind);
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
    start(app, game_new(puzzle), (Slot){0})->lesson = lesson;
    note_lesson_offered(app, kind);
}

static bool is_playing(const Play *play, const Puzzle *puzzle) {
    return puzzle_fingerprint(puzzle) == puzzle_fingerprint(&play->game.puzzle);
}

bool play_take_over(Play *play, const Puzzle *puzzle) {
    if (!is_playing(play, puzzle))
        return false;
    play->game.helped |= !grid_equal(&play->game.puzzle.position, &puzzle->position);
    play_position(play, &puzzle->position);
    return true;
}

void play_give_way(Play *play, const Puzzle *puzzle) {
    if (!is_playing(play, puzzle))
        return;
    keeping_close(play);
    app_close(play->app, play);
}
