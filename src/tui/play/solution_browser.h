/* Counts the position's completions, and browses through them a page at a time. */
#pragma once

#include "core/hand.h"
#include "tui/play/jobs.h"

/* Zeroed, it is closed. */
typedef struct {
    bool open;
    Text total; /* in digits; empty until the count ends */
    bool exact;
    SolutionPage page;
    int64_t shown; /* -1 for the player's own position */
} SolutionBrowser;

void browser_open(SolutionBrowser *browser, const Puzzle *puzzle, JobTracker *jobs);
void browser_close(SolutionBrowser *browser, JobTracker *jobs);
/* Takes the answer of a JOB_LIST or a JOB_COUNT. */
void browser_take(SolutionBrowser *browser, JobTracker *jobs, PlayQuery *query);
void browser_turn(SolutionBrowser *browser, const Puzzle *puzzle, JobTracker *jobs, int32_t step);

/* Is a solution on show, in place of the player's own position? */
static inline bool browser_shows(const SolutionBrowser *browser) {
    return browser->open && browser->shown >= 0;
}

/* Of the solution on show, shaded where it differs from the one before. */
Scene browser_scene(const SolutionBrowser *browser, const Puzzle *puzzle);
void browser_describe(const SolutionBrowser *browser, const Puzzle *puzzle, Panel *panel);
