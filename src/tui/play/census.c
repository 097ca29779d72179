/* Counts the position's completions, and browses through them a page at a time. */
#include "tui/play/state.h"

#include "core/clock.h"
#include "core/numbers.h"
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
    GridList page;
    CountStatus listed;
} Survey;

static void free_page(GridList *page) {
    for (int32_t i = 0; i < page->count; i++)
        grid_free(&page->at[i]);
    LIST_FREE(page);
}

static void free_survey(void *data) {
    Survey *survey = data;
    puzzle_free(&survey->puzzle);
    count_free(&survey->count);
    free_page(&survey->page);
    free(survey);
}

static Survey *new_survey(const Play *play) {
    Survey *survey = NEW(Survey, 1);
    survey->puzzle = puzzle_copy(&play->game.puzzle);
    count_init(&survey->count);
    return survey;
}

static void run_count(void *data, Control *control) {
    Survey *survey = data;
    count_solutions(&survey->puzzle, &(CountOptions){0}, control, &survey->count);
}

static void take_count(void *self, void *data) {
    Census *census = &((Play *)self)->census;
    Survey *survey = data;
    const int64_t listed = census->first + census->page.count;
    if (mpz_cmp_si(survey->count.total, listed) < 0)
        mpz_set_si(survey->count.total, listed);
    census->exact = survey->count.status == COUNT_EXACT;
    census->total = NEW(char, mpz_sizeinbase(survey->count.total, 10) + 2);
    mpz_get_str(census->total, 10, survey->count.total);
    free_survey(survey);
}

static int32_t page_length(const Grid *position) {
    return clamp(PAGE_BYTES / grid_area(position), 2, LONGEST_PAGE);
}

static bool keep_solution(void *context, const Grid *solution) {
    Survey *survey = context;
    if (survey->seen++ >= survey->first)
        LIST_PUSH(&survey->page, grid_copy(solution));
    return survey->page.count < page_length(solution) &&
           (survey->seen <= survey->wanted || clock_seconds() < survey->deadline);
}

/* The first page is only looked for in passing, before the count. */
static void run_listing(void *data, Control *control) {
    Survey *survey = data;
    survey->deadline = clock_seconds() + PAGE_SECONDS;
    Control hurried;
    control_init_child(&hurried, control);
    hurried.deadline = survey->deadline;
    survey->listed = list_solutions(&survey->puzzle, survey->wanted < 0 ? &hurried : control,
                                    keep_solution, survey);
    control_free(&hurried);
}

static void take_listing(void *self, void *data) {
    Play *play = self;
    Census *census = &play->census;
    Survey *survey = data;
    const bool counts_next = survey->wanted < 0;
    census->last_page = survey->listed == COUNT_EXACT;
    if (survey->wanted < survey->seen) {
        free_page(&census->page);
        census->page = survey->page;
        census->first = survey->first;
        census->shown = survey->wanted;
        survey->page = (GridList){0};
    }
    free_survey(survey);
    play_redraw(play);
    if (counts_next)
        errand_start(play, ERRAND_COUNT, (Job){run_count, free_survey, new_survey(play)},
                     take_count);
}

/* A page is centred on the wanted solution, so that turning back does not list again at once. */
static void fetch(Play *play, int64_t wanted) {
    Survey *survey = new_survey(play);
    const int32_t before = page_length(&survey->puzzle.position) / 2;
    survey->wanted = wanted;
    survey->first = wanted > before ? wanted - before : 0;
    errand_start(play, ERRAND_LIST, (Job){run_listing, free_survey, survey}, take_listing);
}

void census_close(Play *play) {
    if (errand_is(play, ERRAND_LIST) || errand_is(play, ERRAND_COUNT))
        worker_cancel(play->app->worker);
    free(play->census.total);
    free_page(&play->census.page);
    play->census = (Census){0};
    play_redraw(play);
}

void census_start(Play *play) {
    play_put_away(play);
    play->census = (Census){.open = true, .shown = -1};
    fetch(play, -1);
}

void census_turn(Play *play, int32_t step) {
    Census *census = &play->census;
    const int64_t wanted = census->shown + step;
    const int64_t end = census->first + census->page.count;
    if (wanted < -1 || errand_is(play, ERRAND_LIST))
        return;
    if (wanted == -1 || (wanted >= census->first && wanted < end))
        census->shown = wanted;
    else if (wanted >= end && census->last_page)
        app_say(play->app, PAINT_TEXT, "There are no more solutions.");
    else if (errand_is(play, ERRAND_COUNT))
        app_say(play->app, PAINT_TEXT, "More can be shown once the count ends, or is stopped.");
    else
        fetch(play, wanted);
    play_redraw(play);
}

const Grid *census_shown(const Census *census) {
    return census->open && census->shown >= 0 ? &census->page.at[census->shown - census->first]
                                              : NULL;
}

/* Shades what differs from the solution before. */
Scene census_scene(const Play *play) {
    const Census *census = &play->census;
    const Grid *shown = census_shown(census);
    Puzzle solved = play->game.puzzle;
    solved.position = *shown;
    Scene scene = scene_new(&solved, NO_TOOL);
    for (int32_t cell = 0; census->shown > census->first && cell < grid_area(shown); cell++)
        if (shown->at[cell] != shown[-1].at[cell] && shown->at[cell] != SYMBOL_EMPTY)
            scene.spots[cell].roles |= ROLE_DIFFERS;
    return scene;
}

static void describe_total(const Play *play, Panel *panel) {
    const Census *census = &play->census;
    const bool from_here = puzzle_has_progress(&play->game.puzzle);
    Text number = {0};
    add_grouped(census->total, &number);
    const bool one = number.length == 1 && census->total[0] == '1';
    const bool none = census->total[0] == '0';
    const int32_t width = panel->canvas.area.width;
    panel_heading(panel, census->exact ? "Counted" : "Count stopped");
    if (!census->exact && none)
        panel_text(panel, PAINT_TEXT, "None was found so far.");
    else if (number.length > (size_t)(5 * width))
        panel_text(panel, PAINT_STRONG, "%s a number of %zu digits: %.15s...",
                   census->exact ? "Exactly" : "At least", number.length - number.length / 4,
                   text_string(&number));
    else
        panel_text(panel, PAINT_STRONG, "%s%s solution%s%s", census->exact ? "" : "At least ",
                   none ? "No" : text_string(&number), one ? "" : "s",
                   from_here ? " from here" : "");
    text_free(&number);
}

void census_describe(const Play *play, Panel *panel) {
    const Census *census = &play->census;
    if (census->total != NULL)
        describe_total(play, panel);
    if (census->shown >= 0)
        panel_text(panel, PAINT_ACCENT, "Showing solution %" PRId64, census->shown + 1);
}
