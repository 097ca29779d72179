/* The watch screen's picture. */
#pragma once

#include "tui/watch/state.h"

/* Without the marks on covered cells, which a solver makes and a player would not. */
Scene watch_scene(const Puzzle *shown);
void watch_draw(void *self, Canvas screen);

/* `scene` is what the board shows. */
void sidebar_draw_watch(const Watch *watch, const Scene *scene, Panel *panel);
