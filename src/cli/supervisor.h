/* Stands over the work of a command: applies its limits, turns Ctrl-C into a stop with an
 * answer, keeps the progress line, and sees that gathered results go out promptly. */
#pragma once

#include "cli/options.h"
#include "cli/ordered.h"

#include <pthread.h>
#include <signal.h>

typedef struct {
    Control control;       /* for a command that is one job */
    OrderedOutput *output; /* for one of many jobs */
    const Settings *settings;
    double started;
    size_t memory_limit; /* of the whole process */

    pthread_t thread;
    bool has_thread;
    pthread_mutex_t lock;
    pthread_cond_t woken;
    bool finished;
    LIST(Control *) jobs; /* the oldest first */
    int64_t jobs_done;
    struct sigaction earlier[2];
} Supervisor;

/* The settings must outlive it. */
void supervisor_start(Supervisor *supervisor, const Settings *settings);
void supervisor_finish(Supervisor *supervisor);
/* For a command of many jobs, each with the limits to itself. Safe from any thread. */
void supervisor_begin_job(Supervisor *supervisor, Control *job);
void supervisor_end_job(Supervisor *supervisor, Control *job);

/* Has Ctrl-C or SIGTERM come? Then no further job should start. */
bool was_interrupted(void);
/* Why the job stopped, for scripts: "time", "memory", "interrupt" or "undecided". */
const char *stop_cause(Control *control);
/* The same for people: "Stopped at the time limit". */
const char *stop_phrase(Control *control);
