/* The whole search tree so far, as a picture in which any node can be chosen. */
#pragma once

#include "tui/app/app.h"
#include "tui/watch/playback.h"

/* The playback is paused, and outlives the screen. Choosing a node goes to its step. */
void tree_screen_open(App *app, Playback *playback);
