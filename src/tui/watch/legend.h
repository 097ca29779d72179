/* Says what the colours on the board mean, for those that are there. */
#pragma once

#include "core/scene.h"
#include "tui/watch/state.h"

/* Draws it at the foot of the panel, and takes those lines off the panel. */
void legend_draw(const Watch *watch, const Scene *scene, Panel *panel);
