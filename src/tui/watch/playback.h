/* One run, and moving along it at the watcher's pace or the solver's. */
#pragma once

#include "tui/watch/event_log.h"
#include "tui/watch/event_queue.h"
#include "tui/watch/tree.h"

typedef struct {
    Grid position;
    int64_t step;
    int32_t value;
} FoundSolution;

typedef struct {
    const char *name;
    double steps; /* a second; 0 for as many as the solver makes */
} Speed;

/* Zeroed but for the worker, it is ready for playback_begin(). Times are seconds on any one clock.
 */
typedef struct {
    Worker *worker; /* NULL if the events are given by playback_append() */
    Puzzle start;
    WatchSetup setup;
    EventQueue *queue;
    EventLog log;

    /* As far as the run was ever watched. */
    SearchTree tree;
    LIST(FoundSolution) solutions; /* the first ones, as many as fit in a few megabytes */
    SearchFigures furthest;
    bool finished;

    int32_t speed; /* steps faster than the usual one */
    bool playing;
    double paced;     /* the time up to which playing has had its steps */
    int64_t pending;  /* steps asked for that the solver has yet to make */
    uint32_t seeking; /* bit 1 << EventKind: hurry on to an event of such a kind */
} Playback;

/* Begins a new run at step 0. Copies the puzzle. */
void playback_begin(Playback *playback, const Puzzle *puzzle, const WatchSetup *setup);
void playback_free(Playback *playback);
/* Takes over the run's next event, and shows it. */
void playback_append(Playback *playback, LoggedEvent *logged);

void playback_pause(Playback *playback);
void playback_play(Playback *playback, double now);
const Speed *playback_speed(const Playback *playback);
void playback_change_speed(Playback *playback, int32_t change, double now);
/* On to the next event of one of these kinds, or with none of any kind. */
void playback_seek(Playback *playback, uint32_t kinds);
/* Back to the last; false, at the oldest step that is remembered, if there is none. */
bool playback_seek_back(Playback *playback, uint32_t kinds);
/* To any step. One that is forgotten is reached by running the solver again. */
void playback_go_to(Playback *playback, int64_t step);
/* Does the run look for better and better solutions? */
bool playback_optimises(const Playback *playback);
bool playback_has_ended(const Playback *playback);
/* Takes the steps that are due. Returns the seconds until more are, or a negative number. */
double playback_tick(Playback *playback, double now);
