/* The solutions found so far, side by side. */
#pragma once

#include "tui/app/app.h"
#include "tui/watch/playback.h"

/* The playback is paused, has a solution, and outlives the screen. Choosing one goes to its step.
 */
void gallery_open(App *app, Playback *playback);
