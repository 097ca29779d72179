/* The game's clock, and its autosave. */
#include "tui/play/state.h"

#include "tui/widgets/words.h"

#include <math.h>
#include <stdio.h>

/* Left alone this long, the clock shows whole minutes, so that an idle screen hardly ever wakes. */
#define DROWSY_SECONDS 60.0
enum { MINUTE = 60000, TIME_SAVED_EVERY = 15000 };

static bool is_drowsy(const Play *play) {
    return play->result != RESULT_WON && play->clock_read - play->last_input > DROWSY_SECONDS;
}

Name keeping_time(const Play *play) {
    Name time = duration_name(play->game.milliseconds);
    if (is_drowsy(play))
        snprintf(time.text, sizeof time.text, "%lld min",
                 (long long)(play->game.milliseconds / MINUTE));
    return time;
}

static void run_clock(Play *play) {
    const int64_t passed = (int64_t)((app_clock(play->app) - play->clock_read) * 1000);
    play->clock_read += (double)passed / 1000;
    if (play->result != RESULT_WON)
        play->game.milliseconds += passed;
}

/* A won game is in the records. One that the solver finished still holds the player's own moves. */
static bool is_worth_keeping(const Play *play) {
    const Game *game = &play->game;
    const bool finished = play->result == RESULT_WON && (!game->helped || game->moves.count == 1);
    return game->moves.count > 0 && !finished && !tutorial_is_open(&play->lesson);
}

static void save(Play *play) {
    play->unsaved = false;
    play->saved_milliseconds = play->game.milliseconds;
    play->save_error.cause[0] = '\0';
    if (is_worth_keeping(play))
        slot_save_game(&play->slot, &play->game, &play->save_error);
    else if (play->game.moves.count > 0)
        slot_discard(&play->slot);
}

double keeping_tick(Play *play) {
    run_clock(play);
    const int64_t elapsed = play->game.milliseconds;
    play->unsaved |= !is_drowsy(play) && elapsed - play->saved_milliseconds >= TIME_SAVED_EVERY;
    if (play->unsaved && slot_rest_left(&play->slot) <= 0)
        save(play);
    const int64_t unit = is_drowsy(play) ? MINUTE : 1000;
    return sooner(play->result == RESULT_WON ? NEVER : (double)(unit - elapsed % unit) / 1000,
                  play->unsaved ? fmax(0, slot_rest_left(&play->slot)) : NEVER);
}

void keeping_close(Play *play) {
    if (play->kept)
        return;
    play->kept = true;
    save(play);
    slot_close(&play->slot);
    if (play->save_error.cause[0] == '\0')
        return;
    app_say(play->app, PAINT_BAD, "The game was not saved: %s", play->save_error.cause);
    text_format(&play->app->farewell, "rookery: the game was not saved: %s\n",
                play->save_error.cause);
}
