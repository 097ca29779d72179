/* The solver thread. It runs one job at a time; a newer job cancels the older, whose answer is
 * dropped. One thread calls these functions, and only worker_free() waits for a job. */
#pragma once

#include "solve/control.h"

typedef struct Worker Worker;

typedef struct {
    /* Runs on the solver thread. `data` owns a copy of all it reads, and receives the answer. */
    void (*run)(void *data, Control *control);
    /* Frees the data of a job that was cancelled, on either thread. */
    void (*discard)(void *data);
    void *data;
} Job;

/* Its jobs may use `threads` threads, or with 0 all cores. NULL if the system has no thread or pipe
 * to spare. */
Worker *worker_new(int32_t threads);
void worker_free(Worker *worker);

/* For each later job. With 0 it has no deadline, or the default memory. */
void worker_set_limits(Worker *worker, double seconds, size_t bytes);

void worker_post(Worker *worker, Job job);
void worker_cancel(Worker *worker);
/* Asks the running job to stop, but still delivers what it has found so far. */
void worker_interrupt(Worker *worker);

/* Readable, for poll(), when a job has finished; worker_collect() drains it. */
int worker_descriptor(const Worker *worker);
/* Hands over the latest job, and its data, once it has finished. */
bool worker_collect(Worker *worker, Job *finished);
/* A job is posted, and neither collected nor cancelled. */
bool worker_busy(const Worker *worker);
Progress worker_progress(const Worker *worker);
