#include "tui/play/jobs.h"

void jobs_start(JobTracker *jobs, PlayJob which, bool asked_for, Job job) {
    jobs->latest = which;
    jobs->asked_for = asked_for;
    jobs->started = app_clock(jobs->app);
    app_post(jobs->app, jobs->screen, job, jobs->done);
}

bool jobs_running(const JobTracker *jobs, PlayJob which) {
    return jobs->latest == which && app_working_for(jobs->app, jobs->screen);
}

bool jobs_awaited(const JobTracker *jobs) {
    return jobs->asked_for && jobs_running(jobs, jobs->latest);
}

bool jobs_slow(const JobTracker *jobs) {
    return jobs_awaited(jobs) && app_clock(jobs->app) - jobs->started >= BLINK_SECONDS;
}

void jobs_cancel(JobTracker *jobs) {
    if (jobs_running(jobs, jobs->latest) && (jobs->latest != JOB_BEST || jobs->asked_for))
        worker_cancel(jobs->app->worker);
}

void jobs_describe(const JobTracker *jobs, Panel *panel) {
    static const char *const DOING[] = {
        [JOB_BEST] = "Finding the best",   [JOB_VERDICT] = "Checking",
        [JOB_HINT] = "Looking for a hint", [JOB_COMPLETE] = "Solving",
        [JOB_REWIND] = "Looking back",     [JOB_LIST] = "Finding solutions",
        [JOB_COUNT] = "Counting",
    };
    panel_heading(panel, "%s", DOING[jobs->latest]);
    panel_progress(panel, worker_progress(jobs->app->worker));
}
