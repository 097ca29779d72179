/* Has a puzzle made, behind a progress bar. If that fails, the player is told why. */
#pragma once

#include "tui/app/app.h"
#include "tui/choice.h"

/* `receive` takes over the game. The context must outlive the progress bar. */
typedef struct {
    void (*receive)(void *context, Game *game);
    void *context;
} GameReceiver;

/* With `any_level`, another level will do if the chosen one cannot be had. */
void generate_chosen(App *app, const PuzzleChoice *choice, bool any_level, GameReceiver receiver);
void generate_daily(App *app, const Kind *kind, Date date, GameReceiver receiver);
