#include "tui/play/solution_browser.h"

#include "core/numbers.h"
#include "tui/term/measure.h"

#include <assert.h>
#include <inttypes.h>
#include <string.h>

void browser_open(SolutionBrowser *browser, const Puzzle *puzzle, JobTracker *jobs) {
    *browser = (SolutionBrowser){.open = true, .shown = -1};
    jobs_ask(jobs, JOB_LIST, true, puzzle, -1);
}

void browser_close(SolutionBrowser *browser, JobTracker *jobs) {
    if (jobs->latest == JOB_LIST || jobs->latest == JOB_COUNT)
        jobs_cancel(jobs);
    text_free(&browser->total);
    text_free(&browser->page.cells);
    *browser = (SolutionBrowser){0};
}

void browser_take(SolutionBrowser *browser, JobTracker *jobs, PlayQuery *query) {
    if (query->job == JOB_COUNT) {
        SWAP(browser->total, query->total);
        browser->exact = query->succeeded;
        return;
    }
    browser->page.listed = query->page.listed;
    if (query->number < query->page.first + query->page.count) {
        SWAP(browser->page, query->page);
        browser->shown = query->number;
    }
    if (query->number < 0)
        jobs_ask(jobs, JOB_COUNT, true, &query->puzzle, browser->page.count);
}

void browser_turn(SolutionBrowser *browser, const Puzzle *puzzle, JobTracker *jobs, int32_t step) {
    const SolutionPage *page = &browser->page;
    const int64_t wanted = browser->shown + step;
    if (wanted < -1 || jobs_running(jobs, JOB_LIST))
        return;
    if (wanted == -1 || page_solution(page, wanted).at != NULL)
        browser->shown = wanted;
    else if (wanted >= page->first && page->listed == COUNT_EXACT)
        app_say(jobs->app, PAINT_TEXT, "There are no more solutions.");
    else if (jobs_running(jobs, JOB_COUNT))
        app_say(jobs->app, PAINT_TEXT, "More can be shown once the count ends, or is stopped.");
    else
        jobs_ask(jobs, JOB_LIST, true, puzzle, wanted);
}

Scene browser_scene(const SolutionBrowser *browser, const Puzzle *puzzle) {
    const Grid shown = page_solution(&browser->page, browser->shown);
    const Grid before = page_solution(&browser->page, browser->shown - 1);
    assert(shown.at != NULL);
    const Puzzle solved = puzzle_with(puzzle, &shown);
    Scene scene = scene_new(&solved, NO_TOOL);
    for (int32_t cell = 0; before.at != NULL && cell < grid_area(&shown); cell++)
        if (shown.at[cell] != before.at[cell] && shown.at[cell] != SYMBOL_EMPTY)
            scene.spots[cell].roles |= ROLE_DIFFERS;
    return scene;
}

static void describe_total(const SolutionBrowser *browser, const Puzzle *puzzle, Panel *panel) {
    const char *digits = browser->total.bytes;
    const Phrase number = grouped(digits);
    const bool none = *digits == '0';
    panel_heading(panel, browser->exact ? "Counted" : "Count stopped");
    if (!browser->exact && none)
        panel_text(panel, PAINT_TEXT, "None was found so far.");
    else if (string_columns(number.text) > smaller(5 * panel->canvas.width, sizeof number / 2))
        panel_text(panel, PAINT_STRONG, "%s a number of %zu digits: %.15s...",
                   browser->exact ? "Exactly" : "At least", strlen(digits), number.text);
    else
        panel_text(panel, PAINT_STRONG, "%s%s solution%s%s", browser->exact ? "" : "At least ",
                   none ? "No" : number.text, strcmp(digits, "1") == 0 ? "" : "s",
                   puzzle_has_progress(puzzle) ? " from here" : "");
}

void browser_describe(const SolutionBrowser *browser, const Puzzle *puzzle, Panel *panel) {
    if (browser->total.length > 0)
        describe_total(browser, puzzle, panel);
    if (browser->shown >= 0)
        panel_text(panel, PAINT_ACCENT, "Showing solution %" PRId64, browser->shown + 1);
}
