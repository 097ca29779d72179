/* The watch screen's picture. */
#pragma once

#include "tui/watch/state.h"

/* Without the marks on covered cells, which a solver makes and a player would not. */
Scene watch_scene(const Puzzle *shown);
void watch_draw(Watch *watch, Canvas screen);
