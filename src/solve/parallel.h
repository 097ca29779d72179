/* The one way to share work. A job cuts itself into numbered tasks, in a way that depends on
 * nothing but the question. The tasks are dealt to the parts (`--part I/N`), and the threads of one
 * part take its tasks from a queue. */
#pragma once

#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

/* One of `count` disjoint shares of the tasks. Zeroed, it is the whole. */
typedef struct {
    int32_t index; /* from 0 */
    int32_t count;
} Part;

/* Of every run of `count` tasks each part gets one, so the parts cover each task just once. */
int64_t part_task(Part part, int64_t run);
bool part_has_task(Part part, int64_t task);

/* Shared by the threads. Set the first two fields and zero the rest. */
typedef struct {
    Part part;
    int64_t total; /* tasks of all parts together; INT64_MAX if they are met along the way */
    _Atomic int64_t taken;
    _Atomic int64_t finished;
} TaskQueue;

/* The part's next task, in ascending order; false if none is left. Where tasks are the nodes at
 * some depth of a tree, each thread walks the top of the tree, numbers those nodes, and enters the
 * one that it has taken. */
bool tasks_take(TaskQueue *queue, int64_t *task);
/* Says that a task was seen through to its end. */
void tasks_finish(TaskQueue *queue);
/* How many of the part's tasks are finished, from 0 to exactly 1; negative if that is unknown. */
double tasks_fraction(const TaskQueue *queue);

typedef void (*ParallelWork)(void *context, int32_t worker);

/* Calls `work` once for each worker from 0 to workers - 1, side by side, and waits for them all.
 * If the system refuses a thread that call comes last, so workers must not wait for each other. */
void run_parallel(int32_t workers, ParallelWork work, void *context);

/* Every thread is started here, with a stack deep enough for any search. False if refused. */
bool thread_start(pthread_t *thread, void *(*run)(void *argument), void *argument);
