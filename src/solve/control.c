#include "solve/control.h"

#include "core/clock.h"
#include "core/system.h"

#include <sched.h>
#include <stdio.h>

Control control_new(void) {
    const Resources resources = system_resources();
    const uint64_t half = resources.bytes / 2;
    return (Control){.threads = resources.cores,
                     .memory_limit =
                         half < DEFAULT_MEMORY_LIMIT ? (size_t)half : DEFAULT_MEMORY_LIMIT,
                     .progress.fraction = -1};
}

Control control_like(const Control *model) {
    return (Control){.threads = model->threads,
                     .memory_limit = model->memory_limit,
                     .interrupt = model->interrupt,
                     .progress.fraction = -1};
}

Control control_child(Control *parent) {
    Control child = control_like(parent);
    child.parent = parent;
    return child;
}

Control control_limited(Control *parent, int64_t ticks) {
    Control child = control_child(parent);
    child.threads = 1;
    child.counts_ticks = true;
    child.ticks_left = ticks;
    return child;
}

void control_charge(Control *control, int64_t ticks) {
    for (; control != NULL; control = control->parent)
        if (control->counts_ticks)
            control->ticks_left -= ticks;
}

void control_cancel(Control *control) {
    atomic_store(&control->cancelled, true);
}

StopReason control_stop_reason(const Control *control) {
    for (; control != NULL; control = control->parent) {
        if (atomic_load(&control->out_of_memory))
            return STOP_MEMORY;
        if (atomic_load(&control->cancelled) ||
            (control->interrupt != NULL && atomic_load(control->interrupt)))
            return STOP_CANCELLED;
        if (control->ticks_left < 0 ||
            (control->deadline > 0 && clock_seconds() >= control->deadline))
            return STOP_TIME;
    }
    return STOP_NONE;
}

/* Asking costs ticks too, so that a limit also ends the loops that keep no budget. */
bool control_stopped(Control *control) {
    enum { TICKS_PER_POLL = 100 };
    control_charge(control, TICKS_PER_POLL);
    return control_stop_reason(control) != STOP_NONE;
}

static Control *root_of(Control *control) {
    while (control->parent != NULL)
        control = control->parent;
    return control;
}

bool control_reserve(Control *control, size_t bytes) {
    Control *root = root_of(control);
    size_t reserved = atomic_load(&root->reserved);
    do {
        if (bytes > root->memory_limit - reserved)
            return false;
    } while (!atomic_compare_exchange_weak(&root->reserved, &reserved, reserved + bytes));
    return true;
}

void control_release(Control *control, size_t bytes) {
    atomic_fetch_sub(&root_of(control)->reserved, bytes);
}

void control_give_up_for_memory(Control *control) {
    atomic_store(&root_of(control)->out_of_memory, true);
}

/* It is held only for a copy, and unlike a mutex needs no setting up or taking down. */
static void lock_progress(Control *control) {
    while (atomic_exchange(&control->progress_locked, true))
        sched_yield();
}

void control_report(Control *control, double fraction, const char *format, ...) {
    Progress progress = {.fraction = fraction};
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(progress.note, sizeof progress.note, format, arguments);
    va_end(arguments);
    lock_progress(control);
    control->progress = progress;
    atomic_store(&control->progress_locked, false);
}

Progress control_progress(Control *control) {
    lock_progress(control);
    const Progress progress = control->progress;
    atomic_store(&control->progress_locked, false);
    return progress;
}
