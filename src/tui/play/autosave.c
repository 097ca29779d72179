#include "tui/play/autosave.h"

enum { TIME_SAVED_EVERY = 15000 }; /* milliseconds */

/* A won game is in the records. One that the solver finished still holds the player's own moves. */
static void save(Autosave *autosave, const Game *game, bool won) {
    autosave->due = false;
    autosave->saved_milliseconds = game->milliseconds;
    autosave->error.cause[0] = '\0';
    if (autosave->off || game->moves.count == 0)
        return;
    if (won && (!game->helped || game->moves.count == 1))
        slot_discard(&autosave->slot);
    else
        slot_save_game(&autosave->slot, game, &autosave->error);
}

double autosave_tick(Autosave *autosave, const Game *game, bool won, bool idle) {
    autosave->due |= !idle && game->milliseconds - autosave->saved_milliseconds >= TIME_SAVED_EVERY;
    if (autosave->due && slot_rest_left(&autosave->slot) <= 0)
        save(autosave, game, won);
    return autosave->due ? slot_rest_left(&autosave->slot) : NEVER;
}

void autosave_close(Autosave *autosave, App *app, const Game *game, bool won) {
    save(autosave, game, won);
    slot_close(&autosave->slot);
    autosave->off = true;
    const char *cause = autosave->error.cause;
    if (*cause == '\0')
        return;
    app_say(app, PAINT_BAD, "The game was not saved: %s", cause);
    text_format(&app->exit_message, "rookery: the game was not saved: %s\n", cause);
}
