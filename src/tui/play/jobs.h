/* What the solver thread does for the play screen. */
#pragma once

#include "solve/step.h"
#include "tui/app/app.h"
#include "tui/solutions.h"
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

/* The data of every job but JOB_REWIND. */
typedef struct {
    PlayJob job;
    bool asked_for; /* by the player, rather than started in the background */
    Puzzle puzzle;
    int64_t number; /* of the solution to list, or -1 for the first few; or how many are known */

    Answer answer;     /* JOB_BEST, JOB_VERDICT and JOB_COMPLETE */
    Step step;         /* JOB_HINT */
    SolutionPage page; /* JOB_LIST */
    Text total;        /* JOB_COUNT */
    bool succeeded;    /* there is a step, or the total is exact */
} PlayQuery;

typedef struct {
    App *app;
    void *screen;
    JobDone done; /* receives every job's data; `latest` tells what that is */
    PlayJob latest;
    bool asked_for;
} JobTracker;

/* Both take the place of any job under way. */
void jobs_start(JobTracker *jobs, PlayJob which, bool asked_for, Job job);
void jobs_ask(JobTracker *jobs, PlayJob which, bool asked_for, const Puzzle *puzzle,
              int64_t number);
bool jobs_running(const JobTracker *jobs, PlayJob which);
/* Is the player waiting for the solver? */
bool jobs_awaited(const JobTracker *jobs);
/* Has the player waited for longer than a blink? */
bool jobs_slow(const JobTracker *jobs);
/* Cancels all but a background search for the best value, which no move outdates. */
void jobs_cancel(JobTracker *jobs);
void jobs_describe(const JobTracker *jobs, Panel *panel);
