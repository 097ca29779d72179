/* What is watched. */
#pragma once

#include "solve/search.h"

typedef enum { WATCH_REASONING, WATCH_SEARCH } WatchMode;

typedef struct {
    WatchMode mode;
    SearchSetup search;
    bool fresh; /* from the empty puzzle, rather than the player's position */
} WatchSetup;

/* How the screen opens. Zeroed, it leaves that to the puzzle. */
typedef struct {
    bool has_setup;
    WatchSetup setup;
    int64_t step;
} WatchStart;
