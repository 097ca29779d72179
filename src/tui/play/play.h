/* The play screen, as other screens see it. It opens by play_open() (screens.h). */
#pragma once

#include "core/game.h"
#include "tui/app/app.h"

typedef struct Play Play;

/* Goes on with a saved game; says why not, if it cannot be read. */
void play_resume(App *app, const char *path);
/* Opens the kind's lesson. */
void play_lesson(App *app, const Kind *kind);

/* If it is playing this puzzle, makes the puzzle's position the player's; else false. */
bool play_take_over(Play *play, const Puzzle *puzzle);
/* If it is playing this puzzle, saves and closes. */
void play_give_way(Play *play, const Puzzle *puzzle);
