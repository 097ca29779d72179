/* What a job may spend, and how it is stopped and followed. Safe from any thread. */
#pragma once

#include "core/text.h"

#include <stdatomic.h>
#include <stdbool.h>

#define DEFAULT_MEMORY_LIMIT ((size_t)2 << 30)

typedef struct {
    double fraction; /* of the work done, or negative if unknown */
    char note[120];  /* only what is proved so far: "at least 1204 solutions" */
} Progress;

/* It holds nothing to free, and stays where it is once it has been lent. */
typedef struct Control {
    int32_t threads;              /* at least 1 */
    double deadline;              /* on clock_seconds(); 0 for none */
    size_t memory_limit;          /* bytes */
    const atomic_bool *interrupt; /* a signal flag, or NULL */

    struct Control *parent;
    bool counts_ticks;
    _Atomic int64_t ticks_left;
    atomic_bool cancelled;
    atomic_bool out_of_memory;
    atomic_size_t reserved;
    atomic_bool progress_locked;
    Progress progress;
} Control;

typedef enum { STOP_NONE, STOP_CANCELLED, STOP_TIME, STOP_MEMORY } StopReason;

/* All cores, no deadline, and the default memory limit, or half of what the system allows. */
Control control_new(void);
/* With the model's threads, memory limit and interrupt, but stopped and charged by itself. */
Control control_like(const Control *model);
/* Stops when the parent does, but can also be cancelled alone or given an earlier deadline.
 * Shares the parent's memory; keeps its progress to itself. */
Control control_child(Control *parent);
/* A child of one thread that stops, as if out of time, after so many ticks of work (budget.h). What
 * a job has found by then depends neither on the machine nor on its load. */
Control control_limited(Control *parent, int64_t ticks);

void control_cancel(Control *control);
/* Counts work against the limit, if there is one. */
void control_charge(Control *control, int64_t ticks);
/* Costs a clock reading at most. Every job asks at least every 10 ms. */
bool control_stopped(Control *control);
StopReason control_stop_reason(const Control *control);

/* Ask before any allocation that may be large. On false, use a leaner method or give up. */
bool control_reserve(Control *control, size_t bytes);
void control_release(Control *control, size_t bytes);
/* Stops the job, and its parents, for want of memory. */
void control_give_up_for_memory(Control *control);

void control_report(Control *control, double fraction, const char *format, ...) PRINTF_LIKE(3);
Progress control_progress(Control *control);
