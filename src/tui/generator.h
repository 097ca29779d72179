/* Has a puzzle made, behind a progress bar. If that fails, the player is told why. */
#pragma once

#include "tui/app/app.h"
#include "tui/choice.h"

/* `receive` takes over the game. The context must outlive the progress bar. */
typedef struct {
    void (*receive)(void *context, Game *game);
    void *context;
} GameReceiver;

/* The receiver gets `count` different puzzles, one after another. With `any_level`, as for a daily
 * puzzle, another level will do if that one cannot be had. */
void generate_chosen(App *app, const PuzzleChoice *choice, int32_t count, bool any_level,
                     GameReceiver receiver);

void generate_daily(App *app, const Kind *kind, Date date, GameReceiver receiver);
