#include "tui/watch/event_queue.h"

#include "tui/watch/source.h"

#include <pthread.h>

enum { BYTES_AHEAD = 2 << 20 };

/* The solver fills one list while the watcher empties the other, and then they swap. */
struct EventQueue {
    Puzzle puzzle;
    WatchSetup setup;
    atomic_int owners;

    pthread_mutex_t lock;
    pthread_cond_t emptied;
    LoggedList filling;
    size_t filled; /* bytes */
    bool stopped;

    LoggedList emptying;
    int32_t taken;
};

static void release(void *data) {
    EventQueue *queue = data;
    if (atomic_fetch_sub(&queue->owners, 1) > 1)
        return;
    logged_free(&queue->filling, 0);
    logged_free(&queue->emptying, queue->taken);
    pthread_cond_destroy(&queue->emptied);
    pthread_mutex_destroy(&queue->lock);
    puzzle_free(&queue->puzzle);
    free(queue);
}

static void enqueue(void *context, const Event *event, Remarks remarks) {
    EventQueue *queue = context;
    LoggedEvent *logged = logged_new(event, remarks);
    pthread_mutex_lock(&queue->lock);
    while (queue->filled >= BYTES_AHEAD && !queue->stopped)
        pthread_cond_wait(&queue->emptied, &queue->lock);
    queue->filled += logged->size;
    if (queue->stopped)
        free(logged);
    else
        LIST_PUSH(&queue->filling, logged);
    pthread_mutex_unlock(&queue->lock);
}

static void produce(void *data, Control *control) {
    EventQueue *queue = data;
    produce_events(&queue->puzzle, &queue->setup, control, enqueue, queue);
}

EventQueue *queue_start(Worker *worker, const Puzzle *puzzle, const WatchSetup *setup) {
    EventQueue *queue = NEW(EventQueue, 1);
    queue->puzzle = puzzle_copy(puzzle);
    queue->setup = *setup;
    atomic_init(&queue->owners, 2);
    pthread_mutex_init(&queue->lock, NULL);
    pthread_cond_init(&queue->emptied, NULL);
    worker_post(worker, (Job){.run = produce, .discard = release, .data = queue});
    return queue;
}

void queue_stop(EventQueue *queue, Worker *worker) {
    worker_cancel(worker);
    pthread_mutex_lock(&queue->lock);
    queue->stopped = true;
    pthread_cond_signal(&queue->emptied);
    pthread_mutex_unlock(&queue->lock);
    release(queue);
}

LoggedEvent *queue_take(EventQueue *queue) {
    if (queue->taken == queue->emptying.count) {
        LoggedList spent = queue->emptying;
        spent.count = queue->taken = 0;
        pthread_mutex_lock(&queue->lock);
        queue->emptying = queue->filling;
        queue->filling = spent;
        queue->filled = 0;
        pthread_cond_signal(&queue->emptied);
        pthread_mutex_unlock(&queue->lock);
    }
    return queue->taken < queue->emptying.count ? queue->emptying.at[queue->taken++] : NULL;
}
