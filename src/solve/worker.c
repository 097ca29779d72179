#include "solve/worker.h"

#include "core/clock.h"
#include "core/fatal.h"
#include "core/memory.h"
#include "solve/parallel.h"

#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

/* A job in the making. Only the newest ticket is wanted; older ones are thrown away. */
typedef struct {
    Job job;
    Control control;
    bool finished;
} Ticket;

struct Worker {
    pthread_t thread;
    pthread_mutex_t lock;
    pthread_cond_t posted;
    int wake[2];
    int32_t threads;
    double time_limit;
    size_t memory_limit;
    Ticket *wanted;  /* waiting, running or finished */
    Ticket *running; /* the solver thread frees it if it is no longer wanted */
    bool quitting;
};

static void discard_ticket(Ticket *ticket) {
    if (ticket == NULL)
        return;
    ticket->job.discard(ticket->job.data);
    free(ticket);
}

/* NULL when it is time to quit. */
static Ticket *await_ticket(Worker *worker) {
    pthread_mutex_lock(&worker->lock);
    while (!worker->quitting && (worker->wanted == NULL || worker->wanted->finished))
        pthread_cond_wait(&worker->posted, &worker->lock);
    Ticket *ticket = worker->quitting ? NULL : worker->wanted;
    worker->running = ticket;
    pthread_mutex_unlock(&worker->lock);
    return ticket;
}

static void deliver(Worker *worker, Ticket *ticket) {
    pthread_mutex_lock(&worker->lock);
    const bool wanted = worker->wanted == ticket;
    ticket->finished = true;
    worker->running = NULL;
    pthread_mutex_unlock(&worker->lock);
    if (!wanted) {
        discard_ticket(ticket);
        return;
    }
    const ssize_t written = write(worker->wake[1], "", 1);
    (void)written; /* a pipe too full to take it is readable already */
}

static void *serve(void *argument) {
    Worker *worker = argument;
    for (Ticket *ticket = await_ticket(worker); ticket != NULL; ticket = await_ticket(worker)) {
        ticket->job.run(ticket->job.data, &ticket->control);
        deliver(worker, ticket);
    }
    return NULL;
}

/* The thread is born with signals blocked, so that they all interrupt the screen's poll(). */
static bool start_thread(Worker *worker) {
    sigset_t before;
    fatal_block_other_signals(&before);
    const bool started = thread_start(&worker->thread, serve, worker);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return started;
}

static void release(Worker *worker) {
    close(worker->wake[0]);
    close(worker->wake[1]);
    pthread_cond_destroy(&worker->posted);
    pthread_mutex_destroy(&worker->lock);
    free(worker);
}

Worker *worker_new(int32_t threads) {
    Worker *worker = NEW(Worker, 1);
    worker->threads = threads;
    if (pipe(worker->wake) != 0) {
        free(worker);
        return NULL;
    }
    for (int32_t end = 0; end < 2; end++) {
        (void)fcntl(worker->wake[end], F_SETFL, O_NONBLOCK);
        (void)fcntl(worker->wake[end], F_SETFD, FD_CLOEXEC);
    }
    pthread_mutex_init(&worker->lock, NULL);
    pthread_cond_init(&worker->posted, NULL);
    if (start_thread(worker))
        return worker;
    release(worker);
    return NULL;
}

static void want(Worker *worker, Ticket *ticket) {
    pthread_mutex_lock(&worker->lock);
    Ticket *older = worker->wanted;
    worker->wanted = ticket;
    if (older != NULL && older == worker->running) {
        control_cancel(&older->control);
        older = NULL;
    }
    pthread_cond_signal(&worker->posted);
    pthread_mutex_unlock(&worker->lock);
    discard_ticket(older);
}

void worker_free(Worker *worker) {
    if (worker == NULL)
        return;
    pthread_mutex_lock(&worker->lock);
    worker->quitting = true;
    pthread_mutex_unlock(&worker->lock);
    want(worker, NULL);
    pthread_join(worker->thread, NULL);
    release(worker);
}

void worker_set_limits(Worker *worker, double seconds, size_t bytes) {
    worker->time_limit = seconds;
    worker->memory_limit = bytes;
}

void worker_post(Worker *worker, Job job) {
    Ticket *ticket = NEW(Ticket, 1);
    ticket->job = job;
    ticket->control = control_new();
    if (worker->threads > 0)
        ticket->control.threads = worker->threads;
    if (worker->time_limit > 0)
        ticket->control.deadline = clock_seconds() + worker->time_limit;
    if (worker->memory_limit > 0)
        ticket->control.memory_limit = worker->memory_limit;
    want(worker, ticket);
}

void worker_cancel(Worker *worker) {
    want(worker, NULL);
}

/* From here on: only the posting thread changes `wanted`, so it may read it without the lock. */

void worker_interrupt(Worker *worker) {
    if (worker->wanted != NULL)
        control_cancel(&worker->wanted->control);
}

int worker_descriptor(const Worker *worker) {
    return worker->wake[0];
}

bool worker_collect(Worker *worker, Job *finished) {
    char signals[64];
    while (read(worker->wake[0], signals, sizeof signals) > 0) {
    }
    pthread_mutex_lock(&worker->lock);
    Ticket *ticket = worker->wanted != NULL && worker->wanted->finished ? worker->wanted : NULL;
    if (ticket != NULL)
        worker->wanted = NULL;
    pthread_mutex_unlock(&worker->lock);
    if (ticket == NULL)
        return false;
    *finished = ticket->job;
    free(ticket);
    return true;
}

bool worker_busy(const Worker *worker) {
    return worker->wanted != NULL;
}

Progress worker_progress(const Worker *worker) {
    return worker->wanted != NULL ? control_progress(&worker->wanted->control)
                                  : (Progress){.fraction = -1};
}
