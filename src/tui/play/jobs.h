/* Which job the solver thread is doing for the play screen. */
#pragma once

#include "tui/app/app.h"
#include "tui/widgets/panel.h"

typedef enum {
    JOB_BEST,
    JOB_VERDICT,
    JOB_HINT,
    JOB_COMPLETE,
    JOB_REWIND,
    JOB_LIST,
    JOB_COUNT,
} PlayJob;

typedef struct {
    App *app;
    void *screen;
    JobDone done; /* receives every job's data; `latest` tells what that is */
    PlayJob latest;
    bool asked_for; /* by the player, rather than started in the background */
    double started; /* on app_clock() */
} JobTracker;

/* Takes the place of any job under way. */
void jobs_start(JobTracker *jobs, PlayJob which, bool asked_for, Job job);
bool jobs_running(const JobTracker *jobs, PlayJob which);
/* Is the player waiting for the solver? */
bool jobs_awaited(const JobTracker *jobs);
/* Has the player waited for longer than a blink? */
bool jobs_slow(const JobTracker *jobs);
/* Cancels all but a background search for the best value, which no move outdates. */
void jobs_cancel(JobTracker *jobs);
void jobs_describe(const JobTracker *jobs, Panel *panel);
