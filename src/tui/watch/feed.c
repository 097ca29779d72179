#include "tui/watch/feed.h"

#include "tui/watch/reasoning.h"

enum { BYTES_AHEAD = 2 << 20 };

typedef LIST(Moment *) MomentList;

/* The solver fills one list while the watcher empties the other, and then they swap. */
struct Feed {
    Puzzle puzzle;
    Mode mode;
    SolveOptions options;
    atomic_int owners;

    pthread_mutex_t lock;
    pthread_cond_t emptied;
    MomentList filling;
    size_t filled; /* bytes */
    bool stopped;

    MomentList emptying;
    int32_t taken;
};

static void free_moments(MomentList *moments, int32_t first) {
    for (int32_t i = first; i < moments->count; i++)
        moment_free(moments->at[i]);
    LIST_FREE(moments);
}

static void let_go(void *data) {
    Feed *feed = data;
    if (atomic_fetch_sub(&feed->owners, 1) > 1)
        return;
    free_moments(&feed->filling, 0);
    free_moments(&feed->emptying, feed->taken);
    pthread_cond_destroy(&feed->emptied);
    pthread_mutex_destroy(&feed->lock);
    puzzle_free(&feed->puzzle);
    free(feed);
}

static void offer(void *context, const Event *event, Remarks remarks) {
    Feed *feed = context;
    Moment *moment = moment_new(event, remarks);
    pthread_mutex_lock(&feed->lock);
    while (feed->filled >= BYTES_AHEAD && !feed->stopped)
        pthread_cond_wait(&feed->emptied, &feed->lock);
    feed->filled += moment->size;
    if (feed->stopped)
        moment_free(moment);
    else
        LIST_PUSH(&feed->filling, moment);
    pthread_mutex_unlock(&feed->lock);
}

static void notice(void *context, const Event *event) {
    offer(context, event, (Remarks){0});
}

static void produce(void *data, Control *control) {
    Feed *feed = data;
    if (feed->mode == MODE_REASONING) {
        follow_reasoning(&feed->puzzle, control, offer, feed);
        return;
    }
    const Observer observer = {notice, feed};
    Answer answer = search_puzzle(&feed->puzzle, &feed->options, &observer, control);
    answer_free(&answer);
}

Feed *feed_start(Worker *worker, const Puzzle *puzzle, Mode mode, SolveOptions options) {
    Feed *feed = NEW(Feed, 1);
    feed->puzzle = puzzle_copy(puzzle);
    feed->mode = mode;
    feed->options = options;
    atomic_init(&feed->owners, 2);
    pthread_mutex_init(&feed->lock, NULL);
    pthread_cond_init(&feed->emptied, NULL);
    worker_post(worker, (Job){.run = produce, .discard = let_go, .data = feed});
    return feed;
}

void feed_stop(Feed *feed, Worker *worker) {
    worker_cancel(worker);
    pthread_mutex_lock(&feed->lock);
    feed->stopped = true;
    pthread_cond_signal(&feed->emptied);
    pthread_mutex_unlock(&feed->lock);
    let_go(feed);
}

Moment *feed_take(Feed *feed) {
    if (feed->taken == feed->emptying.count) {
        MomentList spent = feed->emptying;
        spent.count = feed->taken = 0;
        pthread_mutex_lock(&feed->lock);
        feed->emptying = feed->filling;
        feed->filling = spent;
        feed->filled = 0;
        pthread_cond_signal(&feed->emptied);
        pthread_mutex_unlock(&feed->lock);
    }
    return feed->taken < feed->emptying.count ? feed->emptying.at[feed->taken++] : NULL;
}
