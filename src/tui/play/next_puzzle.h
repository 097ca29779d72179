/* Which puzzle follows the one in play. */
#pragma once

#include "tui/generator.h"

/* After a library puzzle or a lesson, the next unsolved one of the library. After any other, or
 * when the library is solved, a new one of the same kind, size and level. */
void next_puzzle_fetch(App *app, const Puzzle *present, bool lesson, GameReceiver receiver);
