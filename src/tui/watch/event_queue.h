/* The solver at work on its thread, and the events it has made that nobody has seen yet. It runs a
 * little ahead of the watcher, and then sleeps until they catch up. */
#pragma once

#include "solve/worker.h"
#include "tui/watch/logged_event.h"
#include "tui/watch/setup.h"

typedef struct EventQueue EventQueue;

/* Copies the puzzle, and posts the job. */
EventQueue *queue_start(Worker *worker, const Puzzle *puzzle, const WatchSetup *setup);
/* Cancels the job, without waiting for it. */
void queue_stop(EventQueue *queue, Worker *worker);
/* Hands over the next event; NULL if it is not made yet. The last is an EVENT_END. */
LoggedEvent *queue_take(EventQueue *queue);
