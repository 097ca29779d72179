/* The latest events of a run, and the state at the one being shown. The oldest are forgotten, so
 * that a run of any length fits in the same memory. */
#pragma once

#include "tui/watch/logged_event.h"

typedef struct {
    Puzzle shown;
    Grid domains; /* these two are what the event's moves of those names change */
    Grid weights;
    LoggedEvent **ring;
    /* Steps are numbered from 1; at 0 nothing has happened yet. */
    int64_t oldest;
    int64_t current;
    int64_t newest;
    size_t bytes;
} EventLog;

/* Copies the puzzle. */
EventLog log_new(const Puzzle *puzzle);
void log_free(EventLog *log);

/* NULL if it is forgotten, or yet to come. */
const LoggedEvent *log_at(const EventLog *log, int64_t step);
/* The one being shown; at step 0, one that says nothing. */
const LoggedEvent *log_current(const EventLog *log);
/* Takes over the event. Only while the newest is shown. */
void log_add(EventLog *log, LoggedEvent *logged);
/* Each is false at its end of the log. */
bool log_forward(EventLog *log);
bool log_back(EventLog *log);
