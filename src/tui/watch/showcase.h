/* The library puzzles that were chosen to be watched: assets/help/showcases.txt. */
#pragma once

#include "tui/watch/setup.h"

/* If the puzzle is one of them: appends what to look for, sets how to watch it, and returns true.
 */
bool showcase_find(const Puzzle *puzzle, Text *introduction, WatchSetup *setup);
