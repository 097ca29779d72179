#include "tui/play/solution_browser.h"

#include "core/clock.h"
#include "core/numbers.h"
#include "solve/count.h"
#include "tui/widgets/words.h"

#include <inttypes.h>

enum { PAGE_BYTES = 16 << 20, LONGEST_PAGE = 200 };
/* A page that has something to show does not hold the count up for longer. */
#define PAGE_SECONDS 0.3

typedef struct {
    Puzzle puzzle;
    Count count;
    int64_t first;
    int64_t wanted; /* the solution to show afterwards, or -1 */
    int64_t seen;
    double deadline;
    BrowserPage page;
    CountStatus listed;
} BrowserQuery;

static void free_page(BrowserPage *page) {
    for (int32_t i = 0; i < page->count; i++)
        grid_free(&page->at[i]);
    LIST_FREE(page);
}

static void free_query(void *data) {
    BrowserQuery *query = data;
    puzzle_free(&query->puzzle);
    count_free(&query->count);
    free_page(&query->page);
    free(query);
}

static BrowserQuery *new_query(const Puzzle *puzzle) {
    BrowserQuery *query = NEW(BrowserQuery, 1);
    query->puzzle = puzzle_copy(puzzle);
    count_init(&query->count);
    return query;
}

static void run_count(void *data, Control *control) {
    BrowserQuery *query = data;
    count_solutions(&query->puzzle, &(CountOptions){0}, control, &query->count);
}

static void take_count(SolutionBrowser *browser, BrowserQuery *query) {
    const int64_t listed = browser->first + browser->page.count;
    if (mpz_cmp_si(query->count.total, listed) < 0)
        mpz_set_si(query->count.total, listed);
    browser->exact = query->count.status == COUNT_EXACT;
    browser->total = NEW(char, mpz_sizeinbase(query->count.total, 10) + 2);
    mpz_get_str(browser->total, 10, query->count.total);
}

static int32_t page_length(const Grid *position) {
    return clamp(PAGE_BYTES / grid_area(position), 2, LONGEST_PAGE);
}

static bool keep_solution(void *context, const Grid *solution) {
    BrowserQuery *query = context;
    if (query->seen++ >= query->first)
        LIST_PUSH(&query->page, grid_copy(solution));
    return query->page.count < page_length(solution) &&
           (query->seen <= query->wanted || clock_seconds() < query->deadline);
}

/* The first page is only looked for in passing, before the count. */
static void run_listing(void *data, Control *control) {
    BrowserQuery *query = data;
    query->deadline = clock_seconds() + PAGE_SECONDS;
    Control hurried;
    control_init_child(&hurried, control);
    hurried.deadline = query->deadline;
    query->listed = list_solutions(&query->puzzle, query->wanted < 0 ? &hurried : control,
                                   keep_solution, query);
    control_free(&hurried);
}

static void take_listing(SolutionBrowser *browser, BrowserQuery *query) {
    browser->last_page = query->listed == COUNT_EXACT;
    if (query->wanted < query->seen) {
        free_page(&browser->page);
        browser->page = query->page;
        browser->first = query->first;
        browser->shown = query->wanted;
        query->page = (BrowserPage){0};
    }
}

void browser_take(SolutionBrowser *browser, JobTracker *jobs, void *data) {
    BrowserQuery *query = data;
    const bool counts_next = jobs->latest == JOB_LIST && query->wanted < 0;
    if (jobs->latest == JOB_LIST)
        take_listing(browser, query);
    else
        take_count(browser, query);
    if (counts_next)
        jobs_start(jobs, JOB_COUNT, true, (Job){run_count, free_query, query});
    else
        free_query(query);
}

/* A page is centred on the wanted solution, so that turning back does not list again at once. */
static void fetch(const Puzzle *puzzle, JobTracker *jobs, int64_t wanted) {
    BrowserQuery *query = new_query(puzzle);
    const int32_t before = page_length(&query->puzzle.position) / 2;
    query->wanted = wanted;
    query->first = wanted > before ? wanted - before : 0;
    jobs_start(jobs, JOB_LIST, true, (Job){run_listing, free_query, query});
}

void browser_close(SolutionBrowser *browser, JobTracker *jobs) {
    if (jobs_running(jobs, JOB_LIST) || jobs_running(jobs, JOB_COUNT))
        jobs_cancel(jobs);
    free(browser->total);
    free_page(&browser->page);
    *browser = (SolutionBrowser){0};
}

void browser_open(SolutionBrowser *browser, const Puzzle *puzzle, JobTracker *jobs) {
    *browser = (SolutionBrowser){.open = true, .shown = -1};
    fetch(puzzle, jobs, -1);
}

void browser_turn(SolutionBrowser *browser, const Puzzle *puzzle, JobTracker *jobs, int32_t step) {
    const int64_t wanted = browser->shown + step;
    const int64_t end = browser->first + browser->page.count;
    if (wanted < -1 || jobs_running(jobs, JOB_LIST))
        return;
    if (wanted == -1 || (wanted >= browser->first && wanted < end))
        browser->shown = wanted;
    else if (wanted >= end && browser->last_page)
        app_say(jobs->app, PAINT_TEXT, "There are no more solutions.");
    else if (jobs_running(jobs, JOB_COUNT))
        app_say(jobs->app, PAINT_TEXT, "More can be shown once the count ends, or is stopped.");
    else
        fetch(puzzle, jobs, wanted);
}

const Grid *browser_shown(const SolutionBrowser *browser) {
    return browser->open && browser->shown >= 0 ? &browser->page.at[browser->shown - browser->first]
                                                : NULL;
}

Scene browser_scene(const SolutionBrowser *browser, const Puzzle *puzzle) {
    const Grid *shown = browser_shown(browser);
    Puzzle solved = *puzzle;
    solved.position = *shown;
    Scene scene = scene_new(&solved, NO_TOOL);
    for (int32_t cell = 0; browser->shown > browser->first && cell < grid_area(shown); cell++)
        if (shown->at[cell] != shown[-1].at[cell] && shown->at[cell] != SYMBOL_EMPTY)
            scene.spots[cell].roles |= ROLE_DIFFERS;
    return scene;
}

static void describe_total(const SolutionBrowser *browser, const Puzzle *puzzle, Panel *panel) {
    const bool from_here = puzzle_has_progress(puzzle);
    Text number = {0};
    add_grouped(browser->total, &number);
    const bool one = number.length == 1 && browser->total[0] == '1';
    const bool none = browser->total[0] == '0';
    const int32_t width = panel->canvas.area.width;
    panel_heading(panel, browser->exact ? "Counted" : "Count stopped");
    if (!browser->exact && none)
        panel_text(panel, PAINT_TEXT, "None was found so far.");
    else if (number.length > (size_t)(5 * width))
        panel_text(panel, PAINT_STRONG, "%s a number of %zu digits: %.15s...",
                   browser->exact ? "Exactly" : "At least", number.length - number.length / 4,
                   text_string(&number));
    else
        panel_text(panel, PAINT_STRONG, "%s%s solution%s%s", browser->exact ? "" : "At least ",
                   none ? "No" : text_string(&number), one ? "" : "s",
                   from_here ? " from here" : "");
    text_free(&number);
}

void browser_describe(const SolutionBrowser *browser, const Puzzle *puzzle, Panel *panel) {
    if (browser->total != NULL)
        describe_total(browser, puzzle, panel);
    if (browser->shown >= 0)
        panel_text(panel, PAINT_ACCENT, "Showing solution %" PRId64, browser->shown + 1);
}
