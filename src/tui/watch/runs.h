/* The figures of the searches watched so far, one row for each setup. */
#pragma once

#include "tui/app/app.h"
#include "tui/watch/playback.h"
#include "tui/widgets/panel.h"

typedef struct {
    WatchSetup setup;
    SearchFigures figures; /* as far as it was watched */
    bool finished;
} WatchedRun;

/* The latest comes last. */
typedef LIST(WatchedRun) RunList;

/* Brings the row of this run's setup up to date, and moves it to the end. */
void runs_note(RunList *runs, const Playback *playback);
/* Only runs with the latest one's start and aim compare. Lines, with the titles. */
int32_t runs_height(const RunList *runs);
/* The latest that fit in `room` lines; it says how many do not, and which key shows them. */
void runs_draw(const RunList *runs, Panel *panel, int32_t room, const char *key);

/* Shows them all, in a dialog. */
void runs_show(const RunList *runs, App *app);
