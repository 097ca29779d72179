/* The keys on show, the most useful first. */
#pragma once

#include "tui/watch/state.h"

/* Returns how many lines it took besides the usual one. */
int32_t watch_draw_keys(const Watch *watch, Canvas screen);
