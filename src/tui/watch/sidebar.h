/* The panel beside the board: the figures, the branch or the latest steps, and the legend. */
#pragma once

#include "tui/watch/state.h"

/* `scene` is what the board shows. */
void sidebar_draw_watch(const Watch *watch, const Scene *scene, Panel *panel);
