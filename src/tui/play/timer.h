/* The game's clock. Times are on app_clock(). */
#pragma once

#include "core/game.h"
#include "tui/look/phrase.h"

typedef struct {
    double read;       /* the game's time is counted up to here */
    double last_input; /* by the player */
} GameTimer;

/* Adds the time since it was last read to the game, if `running`. */
void timer_advance(GameTimer *timer, double now, bool running, Game *game);
/* Left alone for a minute, the clock shows whole minutes, so that the screen hardly ever wakes. */
bool timer_is_idle(const GameTimer *timer);
/* The seconds until the time on show changes. */
double timer_next_change(const GameTimer *timer, const Game *game);
Phrase timer_text(const GameTimer *timer, bool running, const Game *game);
