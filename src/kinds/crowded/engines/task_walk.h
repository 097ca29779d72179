/* One thread's way through tasks that are nodes of a tree, which every thread walks alike. */
#pragma once

#include "solve/parallel.h"

#include <assert.h>

/* Zeroed, it is at the start. */
typedef struct {
    int64_t met;    /* how many tasks it has come to */
    int64_t ticket; /* the number, from 1, of the latest that it took from the queue */
} TaskWalk;

/* Comes to the next task. Is it this thread's? The queue's `total` is INT64_MAX. */
static inline bool walk_owns_next(TaskWalk *walk, TaskQueue *queue) {
    if (++walk->met > walk->ticket) {
        tasks_take(queue, &walk->ticket);
        walk->ticket++;
    }
    assert(walk->ticket >= walk->met);
    return walk->ticket == walk->met;
}
