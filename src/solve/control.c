#include "solve/control.h"

#include "core/clock.h"
#include "core/system.h"

#include <stdio.h>

static void init_with(Control *control, int32_t threads, size_t memory_limit, Control *parent) {
    *control = (Control){.threads = threads,
                         .memory_limit = memory_limit,
                         .parent = parent,
                         .progress = {.fraction = -1}};
    pthread_mutex_init(&control->lock, NULL);
}

void control_init(Control *control) {
    const Resources resources = system_resources();
    const uint64_t half = resources.bytes / 2;
    init_with(control, resources.cores,
              half < DEFAULT_MEMORY_LIMIT ? (size_t)half : DEFAULT_MEMORY_LIMIT, NULL);
}

void control_init_like(Control *control, const Control *model) {
    init_with(control, model->threads, model->memory_limit, NULL);
    control->interrupt = model->interrupt;
}

void control_init_child(Control *control, Control *parent) {
    init_with(control, parent->threads, parent->memory_limit, parent);
}

void control_init_limited(Control *control, Control *parent, int64_t ticks) {
    init_with(control, 1, parent->memory_limit, parent);
    control->own_ticks = ticks;
    control->ticks_left = &control->own_ticks;
}

void control_charge(const Control *control, int64_t ticks) {
    for (; control != NULL; control = control->parent)
        if (control->ticks_left != NULL)
            *control->ticks_left -= ticks;
}

void control_free(Control *control) {
    pthread_mutex_destroy(&control->lock);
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
        if (control->own_ticks < 0 ||
            (control->deadline > 0 && clock_seconds() >= control->deadline))
            return STOP_TIME;
    }
    return STOP_NONE;
}

/* Asking costs ticks too, so that a limit also ends the loops that keep no budget. */
bool control_stopped(const Control *control) {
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

void control_report(Control *control, double fraction, const char *format, ...) {
    Progress progress = {.fraction = fraction};
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(progress.note, sizeof progress.note, format, arguments);
    va_end(arguments);
    pthread_mutex_lock(&control->lock);
    control->progress = progress;
    pthread_mutex_unlock(&control->lock);
}

Progress control_progress(Control *control) {
    pthread_mutex_lock(&control->lock);
    const Progress progress = control->progress;
    pthread_mutex_unlock(&control->lock);
    return progress;
}
