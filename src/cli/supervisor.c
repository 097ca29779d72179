#include "cli/supervisor.h"

#include "cli/output.h"
#include "core/clock.h"
#include "core/numbers.h"

#include <fcntl.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { TICK_NANOSECONDS = 20000000, TICKS_BEFORE_PROGRESS = 25, TICKS_PER_PROGRESS = 5 };

static const int STOP_SIGNALS[] = {SIGINT, SIGTERM};

/* timeout(1) and others send one signal twice: to the process, and to its group. */
enum { ECHO_MILLISECONDS = 200 };

// NOLINTBEGIN(cppcoreguidelines-avoid-non-const-global-variables): signal flags
static atomic_bool interrupted;
static _Atomic int64_t interrupted_at; /* in milliseconds; 0 until then */
// NOLINTEND(cppcoreguidelines-avoid-non-const-global-variables)

/* A second Ctrl-C ends the program at once. */
static void note_interrupt(int signal_number) {
    const int64_t now = (int64_t)(clock_seconds() * 1000);
    int64_t first = 0;
    if (atomic_compare_exchange_strong(&interrupted_at, &first, now)) {
        atomic_store(&interrupted, true);
    } else if (now - first > ECHO_MILLISECONDS) {
        (void)signal(signal_number, SIG_DFL);
        (void)raise(signal_number);
    }
}

bool was_interrupted(void) {
    return atomic_load(&interrupted);
}

/* The memory in use apart from code and libraries; 0 where the system does not say. */
static size_t private_bytes(void) {
    char figures[128] = {0};
    const int file = open("/proc/self/statm", O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return 0;
    const ssize_t length = read(file, figures, sizeof figures - 1);
    close(file);
    int64_t pages[3] = {0}; /* mapped, resident, and resident from files */
    const char *cursor = figures;
    for (int32_t i = 0; i < LENGTH(pages) && length > 0 && scan_number(&cursor, &pages[i]); i++)
        cursor += strspn(cursor, " ");
    return (size_t)(pages[1] - pages[2]) * (size_t)sysconf(_SC_PAGESIZE);
}

static void show_progress(Supervisor *supervisor) {
    const Progress progress = control_progress(&supervisor->control);
    Text line = {0};
    text_format(&line, "%.1f s  ", clock_seconds() - supervisor->started);
    if (progress.fraction >= 0)
        text_format(&line, "%.0f%%  ", progress.fraction < 0.99 ? 100 * progress.fraction : 99);
    text_format(&line, "%s  (Ctrl-C stops)", progress.note[0] != '\0' ? progress.note : "working");
    show_progress_line(text_string(&line));
    text_free(&line);
}

/* False once the job has finished. */
static bool await_tick(Supervisor *supervisor) {
    struct timespec due = {0};
    (void)clock_gettime(CLOCK_REALTIME, &due);
    due.tv_sec += (due.tv_nsec + TICK_NANOSECONDS) / 1000000000;
    due.tv_nsec = (due.tv_nsec + TICK_NANOSECONDS) % 1000000000;
    pthread_mutex_lock(&supervisor->lock);
    while (!supervisor->finished &&
           pthread_cond_timedwait(&supervisor->woken, &supervisor->lock, &due) == 0) {
    }
    const bool running = !supervisor->finished;
    pthread_mutex_unlock(&supervisor->lock);
    return running;
}

/* Solvers reserve their large tables; measuring catches what they cannot, such as CaDiCaL's. */
static void *supervise(void *argument) {
    Supervisor *supervisor = argument;
    const bool shows_progress = is_progress_shown();
    int64_t ticks = 0;
    while (await_tick(supervisor)) {
        if (private_bytes() > supervisor->memory_limit)
            control_give_up_for_memory(&supervisor->control);
        if (shows_progress && ++ticks >= TICKS_BEFORE_PROGRESS && ticks % TICKS_PER_PROGRESS == 0)
            show_progress(supervisor);
    }
    if (ticks >= TICKS_BEFORE_PROGRESS)
        show_progress_line("");
    return NULL;
}

static void catch_signals(Supervisor *supervisor) {
    const struct sigaction action = {.sa_handler = note_interrupt, .sa_flags = SA_RESTART};
    for (int32_t i = 0; i < LENGTH(STOP_SIGNALS); i++) {
        sigaction(STOP_SIGNALS[i], NULL, &supervisor->earlier[i]);
        /* A shell has its background jobs ignore the Ctrl-C that is meant for others. */
        if (supervisor->earlier[i].sa_handler != SIG_IGN)
            sigaction(STOP_SIGNALS[i], &action, NULL);
    }
}

void supervisor_start(Supervisor *supervisor, const Settings *settings) {
    *supervisor = (Supervisor){.started = clock_seconds()};
    Control *control = &supervisor->control;
    control_init(control);
    control->interrupt = &interrupted;
    if (settings->threads > 0)
        control->threads = settings->threads;
    if (settings->time_limit > 0)
        control->deadline = supervisor->started + settings->time_limit;
    supervisor->memory_limit =
        settings->memory_limit > 0 ? settings->memory_limit : control->memory_limit;
    /* Less than all, so that a solver turns to a leaner method before it is stopped. */
    control->memory_limit = supervisor->memory_limit / 4 * 3;
    catch_signals(supervisor);
    pthread_mutex_init(&supervisor->lock, NULL);
    pthread_cond_init(&supervisor->woken, NULL);
    supervisor->has_thread = pthread_create(&supervisor->thread, NULL, supervise, supervisor) == 0;
}

void supervisor_finish(Supervisor *supervisor) {
    pthread_mutex_lock(&supervisor->lock);
    supervisor->finished = true;
    pthread_cond_signal(&supervisor->woken);
    pthread_mutex_unlock(&supervisor->lock);
    if (supervisor->has_thread)
        pthread_join(supervisor->thread, NULL);
    for (int32_t i = 0; i < LENGTH(STOP_SIGNALS) && !was_interrupted(); i++)
        sigaction(STOP_SIGNALS[i], &supervisor->earlier[i], NULL);
    pthread_cond_destroy(&supervisor->woken);
    pthread_mutex_destroy(&supervisor->lock);
    control_free(&supervisor->control);
}

static const struct {
    const char *cause;
    const char *phrase;
} STOPS[] = {
    [STOP_NONE] = {"undecided", "Stopped undecided"},
    [STOP_CANCELLED] = {"interrupt", "Interrupted"},
    [STOP_TIME] = {"time", "Stopped at the time limit"},
    [STOP_MEMORY] = {"memory", "Stopped at the memory limit"},
};

const char *stop_cause(const Control *control) {
    return STOPS[control_stop_reason(control)].cause;
}

const char *stop_phrase(const Control *control) {
    return STOPS[control_stop_reason(control)].phrase;
}
