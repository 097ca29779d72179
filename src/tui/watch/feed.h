/* The solver at work on its thread, and the moments it has made that nobody has seen yet. It runs
 * a little ahead of the watcher, and then sleeps until they catch up. */
#pragma once

#include "solve/worker.h"
#include "tui/watch/moment.h"

typedef enum { MODE_REASONING, MODE_SEARCH } Mode;

typedef struct Feed Feed;

/* Copies the puzzle, and posts the job. */
Feed *feed_start(Worker *worker, const Puzzle *puzzle, Mode mode, SolveOptions options);
/* Cancels the job, without waiting for it. */
void feed_stop(Feed *feed, Worker *worker);
/* Hands over the next moment; NULL if it is not made yet. The last is an EVENT_END. */
Moment *feed_take(Feed *feed);
