/* The terminal program. */
#pragma once

#include "core/game.h"
#include "tui/watch/setup.h"

typedef enum { OPEN_MENU, OPEN_PLAY, OPEN_EDIT, OPEN_WATCH } Opening;

typedef struct {
    Opening opening;
    Game *game;             /* taken over; NULL lets the player choose one */
    const char *path;       /* the file it came from, for the editor's save; or NULL */
    int32_t threads;        /* 0 for all cores */
    double time_limit;      /* for each job of the solver; 0 for none */
    size_t memory_limit;    /* likewise; 0 for the default */
    const char *warning;    /* about how it was read; or NULL */
    const Text *collection; /* in place of a game, the text of many puzzles; or NULL */
    const Kind *assumed;    /* the kind of its bare grids, or NULL */
    WatchStart watch;
} Launch;

/* Runs until the player quits. False, with the reason, if there is no terminal to run on. */
bool tui_run(const Launch *launch, Error *error);
