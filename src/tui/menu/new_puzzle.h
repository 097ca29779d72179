/* The New puzzle dialog. It opens on the last choice, so that Enter alone repeats that. */
#pragma once

#include "tui/generator.h"

/* `kind` may be NULL. The receiver gets `count` puzzles. */
void new_puzzle_open(App *app, const Kind *kind, int32_t count, GameReceiver receiver);
