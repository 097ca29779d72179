/* What the watch screen shows. The way in is watch_open() in tui/screens.h. */
#pragma once

#include "tui/app/app.h"
#include "tui/view/view.h"
#include "tui/watch/playback.h"
#include "tui/watch/runs.h"

/* What is lit on the board. */
typedef enum { OVERLAY_STEP, OVERLAY_WEIGHTS, OVERLAY_BOUND, OVERLAY_COUNT } Overlay;

typedef struct {
    App *app;
    Puzzle puzzle;           /* with the player's position */
    Phrase introduction;     /* of a showcase */
    SearchSwitches switches; /* of the present run */
    Playback playback;
    RunList runs;
    Overlay overlay;
    GridView view;
    int64_t viewed; /* the step that the view was last scrolled to */
} Watch;
