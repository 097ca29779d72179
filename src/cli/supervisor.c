#include "cli/supervisor.h"

#include "cli/output.h"
#include "core/clock.h"
#include "core/system.h"
#include "solve/parallel.h"

#include <assert.h>
#include <inttypes.h>
#include <time.h>
#include <unistd.h>

enum { TICK_NANOSECONDS = 20000000, TICKS_BEFORE_PROGRESS = 25, TICKS_PER_PROGRESS = 5 };

/* Each thread may get so many jobs ahead of a slow one. */
enum { WINDOW_PER_THREAD = 64 };

static const int STOP_SIGNALS[] = {SIGINT, SIGTERM};

/* timeout(1) and others send one signal twice: to the process, and to its group. */
enum { ECHO_MILLISECONDS = 200, GRACE_MILLISECONDS = 3000 };

// NOLINTBEGIN(cppcoreguidelines-avoid-non-const-global-variables): signal flags
static atomic_bool interrupted;
static atomic_bool terminated;
static _Atomic int64_t interrupted_at; /* in milliseconds; 0 until then */
// NOLINTEND(cppcoreguidelines-avoid-non-const-global-variables)

static void end_by(int signal_number) {
    (void)signal(signal_number, SIG_DFL);
    (void)raise(signal_number);
}

/* A second Ctrl-C ends the program at once. */
static void note_interrupt(int signal_number) {
    const int64_t now = (int64_t)(clock_seconds() * 1000);
    int64_t first = 0;
    if (atomic_compare_exchange_strong(&interrupted_at, &first, now)) {
        terminated = signal_number == SIGTERM;
        interrupted = true;
    } else if (now - first > ECHO_MILLISECONDS) {
        end_by(signal_number);
    }
}

/* A job may be unable to stop, as when nobody reads its output. Whoever sent SIGTERM cannot be
 * counted on to send it again. */
static void insist_if_unheeded(void) {
    if (terminated && (int64_t)(clock_seconds() * 1000) - interrupted_at > GRACE_MILLISECONDS)
        end_by(SIGTERM);
}

bool was_interrupted(void) {
    return interrupted;
}

static void show_progress(Supervisor *supervisor) {
    const Progress progress = control_progress(supervisor->jobs.count > 0 ? supervisor->jobs.at[0]
                                                                          : &supervisor->control);
    Text line = text_of("%.1f s  ", clock_seconds() - supervisor->started);
    if (supervisor->jobs_done > 0)
        text_format(&line, "%" PRId64 " done  ", supervisor->jobs_done);
    if (progress.fraction >= 0)
        text_format(&line, "%.0f%%  ", progress.fraction < 0.99 ? 100 * progress.fraction : 99);
    text_format(&line, "%s  (Ctrl-C stops)", progress.note[0] != '\0' ? progress.note : "working");
    show_progress_line(line.bytes);
    text_free(&line);
}

/* Lets go of the lock meanwhile. False once the command has finished. */
static bool await_tick(Supervisor *supervisor) {
    struct timespec due = {0};
    (void)clock_gettime(CLOCK_REALTIME, &due);
    due.tv_sec += (due.tv_nsec + TICK_NANOSECONDS) / 1000000000;
    due.tv_nsec = (due.tv_nsec + TICK_NANOSECONDS) % 1000000000;
    while (!supervisor->finished &&
           pthread_cond_timedwait(&supervisor->woken, &supervisor->lock, &due) == 0) {
    }
    return !supervisor->finished;
}

/* Solvers reserve their large tables; measuring catches what they cannot, such as CaDiCaL's. */
static void *supervise(void *argument) {
    Supervisor *supervisor = argument;
    const bool shows_progress = is_progress_shown();
    int64_t ticks = 0;
    pthread_mutex_lock(&supervisor->lock);
    while (await_tick(supervisor)) {
        if (system_private_bytes() > supervisor->memory_limit) {
            control_give_up_for_memory(&supervisor->control);
            for (int32_t i = 0; i < supervisor->jobs.count; i++)
                control_give_up_for_memory(supervisor->jobs.at[i]);
        }
        insist_if_unheeded();
        /* An --output may be stdout under another name, and must not overtake the results. */
        if (supervisor->settings->output == NULL)
            ordered_tick(supervisor->output);
        if (shows_progress && ++ticks >= TICKS_BEFORE_PROGRESS && ticks % TICKS_PER_PROGRESS == 0)
            show_progress(supervisor);
    }
    pthread_mutex_unlock(&supervisor->lock);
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

/* Past a control group's limit the process would be killed, with no answer. */
static size_t attainable(size_t bytes) {
    const uint64_t most = system_resources().bytes / 8 * 7;
    return bytes < most ? bytes : (size_t)most;
}

void supervisor_start(Supervisor *supervisor, const Settings *settings) {
    *supervisor = (Supervisor){.settings = settings, .started = clock_seconds()};
    Control *control = &supervisor->control;
    *control = control_new();
    control->interrupt = &interrupted;
    if (has_option(settings, OPTION_THREADS))
        control->threads = (int32_t)settings->numbers[OPTION_THREADS];
    if (settings->time_limit > 0)
        control->deadline = supervisor->started + settings->time_limit;
    supervisor->output = ordered_new(WINDOW_PER_THREAD * control->threads);
    supervisor->memory_limit =
        settings->memory_limit > 0 ? attainable(settings->memory_limit) : control->memory_limit;
    /* Less than all, so that a solver turns to a leaner method before it is stopped. */
    control->memory_limit = supervisor->memory_limit / 4 * 3;
    catch_signals(supervisor);
    pthread_mutex_init(&supervisor->lock, NULL);
    pthread_cond_init(&supervisor->woken, NULL);
    supervisor->has_thread = thread_start(&supervisor->thread, supervise, supervisor);
}

void supervisor_begin_job(Supervisor *supervisor, Control *job) {
    *job = control_like(&supervisor->control);
    if (supervisor->settings->time_limit > 0)
        job->deadline = clock_seconds() + supervisor->settings->time_limit;
    pthread_mutex_lock(&supervisor->lock);
    LIST_PUSH(&supervisor->jobs, job);
    pthread_mutex_unlock(&supervisor->lock);
}

void supervisor_end_job(Supervisor *supervisor, Control *job) {
    pthread_mutex_lock(&supervisor->lock);
    int32_t kept = 0;
    for (int32_t i = 0; i < supervisor->jobs.count; i++)
        if (supervisor->jobs.at[i] != job)
            supervisor->jobs.at[kept++] = supervisor->jobs.at[i];
    assert(kept == supervisor->jobs.count - 1);
    supervisor->jobs.count = kept;
    supervisor->jobs_done++;
    pthread_mutex_unlock(&supervisor->lock);
}

void supervisor_finish(Supervisor *supervisor) {
    ordered_flush(supervisor->output);
    pthread_mutex_lock(&supervisor->lock);
    supervisor->finished = true;
    pthread_cond_signal(&supervisor->woken);
    pthread_mutex_unlock(&supervisor->lock);
    if (supervisor->has_thread)
        pthread_join(supervisor->thread, NULL);
    for (int32_t i = 0; i < LENGTH(STOP_SIGNALS) && !was_interrupted(); i++)
        sigaction(STOP_SIGNALS[i], &supervisor->earlier[i], NULL);
    ordered_free(supervisor->output);
    LIST_FREE(&supervisor->jobs);
    pthread_cond_destroy(&supervisor->woken);
    pthread_mutex_destroy(&supervisor->lock);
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

const char *stop_cause(Control *control) {
    return STOPS[control_stop_reason(control)].cause;
}

const char *stop_phrase(Control *control) {
    return STOPS[control_stop_reason(control)].phrase;
}
