/* Finds the latest position of the game that could still be completed. */
#pragma once

#include "tui/play/judge.h"

Job rewind_job(const Game *game, const Judge *judge);
/* Reads the job's data, tells the player what was found, and returns whether it went back. */
bool rewind_take(const void *data, App *app, Game *game);
