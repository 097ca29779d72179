/* The watch screen's state, shared by its parts. The way in is watch_open() in tui/screens.h. */
#pragma once

#include "tui/app/app.h"
#include "tui/view/view.h"
#include "tui/watch/feed.h"
#include "tui/watch/reel.h"
#include "tui/watch/runs.h"

typedef struct {
    const char *name;
    double steps; /* a second; 0 for as many as the solver makes */
} Speed;

typedef struct {
    App *app;
    Worker *worker; /* its own, since a paused search would hold up the screens it leads to */
    Puzzle start;
    Mode mode;
    Setup setup;
    RunList runs;
    Feed *feed;
    Reel reel;
    GridView view;

    const Speed *speed;
    bool playing;
    double paced;    /* the time up to which playing has had its steps */
    int64_t owed;    /* steps asked for that the solver has yet to make */
    uint32_t sought; /* bit 1 << EventKind: hurry on to a moment of such a kind */
} Watch;

/* Playback (playback.c) */
/* Begins a new run of the mode and setup. */
void watch_rewind(Watch *watch);
void watch_pause(Watch *watch);
void watch_play(Watch *watch);
void watch_change_speed(Watch *watch, int32_t change);
/* Goes back to a moment of one of these kinds; false, at the oldest, if none is left. */
bool watch_seek_back(Watch *watch, uint32_t kinds);
bool watch_has_ended(const Watch *watch);
double watch_tick(void *self);

/* The picture (draw.c, sidebar.c, offers.c) */
/* Without the marks on covered cells, which a solver makes and a player would not. */
Scene watch_scene(const Watch *watch);
void watch_draw(void *self, Canvas screen);
void watch_draw_sidebar(const Watch *watch, const Moment *moment, Panel *panel);
/* Returns how many lines it took besides the usual one. */
int32_t watch_draw_keys(const Watch *watch, Canvas screen);
