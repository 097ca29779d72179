/* Counts the position's completions, and browses through them a page at a time. */
#pragma once

#include "core/hand.h"
#include "tui/play/jobs.h"

typedef LIST(Grid) BrowserPage;

/* Zeroed, it is closed. */
typedef struct {
    bool open;
    char *total; /* in digits; NULL until the count ends */
    bool exact;
    BrowserPage page; /* a run of the solutions, in the order they are listed */
    int64_t first;    /* the number of the page's first, from 0 */
    bool last_page;
    int64_t shown; /* -1 for the player's own position */
} SolutionBrowser;

void browser_open(SolutionBrowser *browser, const Puzzle *puzzle, JobTracker *jobs);
void browser_close(SolutionBrowser *browser, JobTracker *jobs);
/* Takes the data of a JOB_LIST or a JOB_COUNT. */
void browser_take(SolutionBrowser *browser, JobTracker *jobs, void *data);
void browser_turn(SolutionBrowser *browser, const Puzzle *puzzle, JobTracker *jobs, int32_t step);

/* NULL while the player's own position is shown. */
const Grid *browser_shown(const SolutionBrowser *browser);
/* Of the solution on show, shaded where it differs from the one before. */
Scene browser_scene(const SolutionBrowser *browser, const Puzzle *puzzle);
void browser_describe(const SolutionBrowser *browser, const Puzzle *puzzle, Panel *panel);
