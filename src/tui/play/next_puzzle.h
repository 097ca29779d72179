/* Which puzzle follows the one in play. */
#pragma once

#include "tui/generator.h"

/* The next unsolved one of its collection or of the library, which also follows a lesson. If there
 * is none, a new one of the same kind, size and level. */
void next_puzzle_fetch(App *app, const Puzzle *present, bool lesson, GameReceiver receiver);
