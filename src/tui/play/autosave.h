/* Saves the game as it goes. */
#pragma once

#include "store/slot.h"
#include "tui/app/app.h"

typedef struct {
    Slot slot;
    bool off; /* for a lesson, and once it is closed */
    bool due; /* set it after any change */
    int64_t saved_milliseconds;
    Error error; /* empty if the last save worked */
} Autosave;

/* Saves if that is due, or if much time has passed while the player is not `idle`. Returns the
 * seconds until it should be called again, or NEVER. */
double autosave_tick(Autosave *autosave, const Game *game, bool won, bool idle);
/* Saves for the last time, and tells the player if that fails. */
void autosave_close(Autosave *autosave, App *app, const Game *game, bool won);
