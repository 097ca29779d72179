#include "tui/play/jobs.h"

#include "core/clock.h"
#include "core/numbers.h"
#include "solve/hint.h"

/* Seconds. What nobody asked for is given up, so that a screen left alone falls idle; and a page
 * that has something to show does not hold the count up. */
#define UNASKED_TIME 4.0
#define PAGE_TIME 0.3

enum { PAGE_BYTES = 16 << 20, LONGEST_PAGE = 200 };

/* The first page is only looked for in passing, before the count. */
static void run_query(void *data, Control *control) {
    PlayQuery *query = data;
    const Puzzle *puzzle = &query->puzzle;
    Control hurried = control_child(control);
    hurried.deadline = clock_seconds() + (query->job == JOB_LIST ? PAGE_TIME : UNASKED_TIME);
    if (query->job == JOB_HINT)
        query->succeeded = find_hint_with_notes(puzzle, control, &query->step);
    else if (query->job == JOB_COUNT)
        query->succeeded = count_in_digits(puzzle, query->number, control, &query->total);
    else if (query->job == JOB_LIST)
        page_fetch(&query->page, puzzle, query->number,
                   clamp(PAGE_BYTES / grid_area(&puzzle->position), 2, LONGEST_PAGE),
                   hurried.deadline, query->number < 0 ? &hurried : control);
    else
        query->answer = solve_puzzle(puzzle, &(SolveOptions){.as_played = true},
                                     query->asked_for ? control : &hurried);
}

static void free_query(void *data) {
    PlayQuery *query = data;
    puzzle_free(&query->puzzle);
    answer_free(&query->answer);
    step_free(&query->step);
    text_free(&query->page.cells);
    text_free(&query->total);
    free(query);
}

void jobs_start(JobTracker *jobs, PlayJob which, bool asked_for, Job job) {
    jobs->latest = which;
    jobs->asked_for = asked_for;

    app_post(jobs->app, jobs->screen, job, jobs->done);
}

void jobs_ask(JobTracker *jobs, PlayJob which, bool asked_for, const Puzzle *puzzle,
              int64_t number) {
    PlayQuery *query = NEW(PlayQuery, 1);
    *query = (PlayQuery){which, asked_for,
                         which == JOB_BEST ? puzzle_cleared(puzzle) : puzzle_copy(puzzle),
                         .number = number};
    jobs_start(jobs, which, asked_for, (Job){run_query, free_query, query});
}

bool jobs_running(const JobTracker *jobs, PlayJob which) {
    return jobs->latest == which && app_working_for(jobs->app, jobs->screen);
}

bool jobs_awaited(const JobTracker *jobs) {
    return jobs->asked_for && jobs_running(jobs, jobs->latest);
}

bool jobs_slow(const JobTracker *jobs) {
    return jobs->asked_for && app_job_is_slow(jobs->app, jobs->screen);
}

void jobs_cancel(JobTracker *jobs) {
    if (jobs->latest != JOB_BEST || jobs->asked_for)
        app_cancel(jobs->app, jobs->screen);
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
