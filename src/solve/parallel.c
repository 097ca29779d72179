#include "solve/parallel.h"

#include "core/memory.h"
#include "core/random.h"

#include <assert.h>

/* The C library's own choice may be as little as 128 KiB. Only the pages in use take memory. */
enum { STACK_BYTES = 8 << 20 };

/* Each run starts at another part, so that none keeps to the same branch of a tree. */
int64_t part_task(Part part, int64_t run) {
    if (part.count <= 1)
        return run;
    assert(part.index >= 0 && part.index < part.count);
    const int64_t start = (int64_t)(scramble((uint64_t)run + 1) % (uint64_t)part.count);
    return run * part.count + (start + part.index) % part.count;
}

bool part_has_task(Part part, int64_t task) {
    return part.count <= 1 || part_task(part, task / part.count) == task;
}

bool tasks_take(TaskQueue *queue, int64_t *task) {
    *task = part_task(queue->part, atomic_fetch_add(&queue->taken, 1));
    return *task < queue->total;
}

void tasks_finish(TaskQueue *queue) {
    atomic_fetch_add(&queue->finished, 1);
}

double tasks_fraction(const TaskQueue *queue) {
    if (queue->total == INT64_MAX)
        return -1;
    const int64_t full_runs = queue->total / (queue->part.count > 1 ? queue->part.count : 1);
    const int64_t own = full_runs + (part_task(queue->part, full_runs) < queue->total);
    return own == 0 ? 1 : (double)atomic_load(&queue->finished) / (double)own;
}

bool thread_start(pthread_t *thread, void *(*run)(void *argument), void *argument) {
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    const bool started = pthread_attr_setstacksize(&attributes, STACK_BYTES) == 0 &&
                         pthread_create(thread, &attributes, run, argument) == 0;
    pthread_attr_destroy(&attributes);
    return started;
}

typedef struct {
    ParallelWork work;
    void *context;
    int32_t worker;
    pthread_t thread;
    bool started;
} ParallelCall;

static void *make_call(void *argument) {
    const ParallelCall *call = argument;
    call->work(call->context, call->worker);
    return NULL;
}

void run_parallel(int32_t workers, ParallelWork work, void *context) {
    ParallelCall *calls = NEW(ParallelCall, workers);
    for (int32_t i = 1; i < workers; i++) {
        calls[i] = (ParallelCall){.work = work, .context = context, .worker = i};
        calls[i].started = thread_start(&calls[i].thread, make_call, &calls[i]);
    }
    work(context, 0);
    for (int32_t i = 1; i < workers; i++) {
        if (calls[i].started)
            pthread_join(calls[i].thread, NULL);
        else
            work(context, i);
    }
    free(calls);
}
