/* The watch screen's keys. */
#include "tui/watch/watch.h"

#include "core/kind.h"
#include "tui/screens.h"
#include "tui/widgets/dialogs.h"
#include "tui/widgets/help.h"

enum {
    ANY_KIND = (1 << (EVENT_END + 1)) - 1,
    DECISIONS = 1 << EVENT_DECISION,
    CONFLICTS = 1 << EVENT_CONFLICT | 1 << EVENT_BOUND,
    SOLUTIONS = 1 << EVENT_SOLUTION,
    THE_END = 1 << EVENT_END,
};

typedef enum { TOGGLE_MODE, TOGGLE_SYMMETRY, TOGGLE_IMPLIED, TOGGLE_FRESH, TOGGLE_NOTHING } Toggle;

static void play_or_pause(void *self, int32_t unused) {
    (void)unused;
    Watch *watch = self;
    if (watch->playing || watch->sought != 0)
        watch_pause(watch);
    else
        watch_play(watch);
}

/* Keys that come faster than the solver's steps add up. */
static void seek(void *self, int32_t kinds) {
    Watch *watch = self;
    const int64_t owed = watch->playing ? 0 : watch->owed;
    watch_pause(watch);
    watch->owed = owed + 1;
    watch->sought = kinds == ANY_KIND ? 0 : (uint32_t)kinds;
    watch_tick(watch);
}

static void seek_back(void *self, int32_t kinds) {
    Watch *watch = self;
    if (!watch_seek_back(watch, (uint32_t)kinds) && watch->reel.current > 0)
        app_say(watch->app, PAINT_TEXT, "Earlier steps are forgotten; %s starts again.",
                app_key_name(watch->app, "watch.restart").text);
}

static void change_speed(void *self, int32_t change) {
    watch_change_speed(self, change);
}

static void toggle(void *self, int32_t which) {
    Watch *watch = self;
    SolveOptions *options = &watch->setup.options;
    if (which == TOGGLE_MODE)
        watch->mode = watch->mode == MODE_SEARCH ? MODE_REASONING : MODE_SEARCH;
    options->no_symmetry_breaking ^= which == TOGGLE_SYMMETRY;
    options->no_implied ^= which == TOGGLE_IMPLIED;
    watch->setup.fresh ^= which == TOGGLE_FRESH;
    watch_rewind(watch);
}

static void take_heuristic(void *self, int32_t heuristic) {
    Watch *watch = self;
    watch->setup.options.heuristic = (Heuristic)heuristic;
    watch_rewind(watch);
}

static void choose_heuristic(void *self, int32_t unused) {
    (void)unused;
    static const char *const DETAILS[] = {
        [HEURISTIC_WEIGHTED] = "few choices, and many conflicts so far",
        [HEURISTIC_STATIC] = "the first open cell, in reading order",
        [HEURISTIC_DOMAIN] = "the fewest choices left",
        [HEURISTIC_RATIO] = "the smallest share of its choices left",
    };
    Watch *watch = self;
    Option options[HEURISTIC_COUNT];
    for (Heuristic heuristic = HEURISTIC_WEIGHTED; heuristic < HEURISTIC_COUNT; heuristic++) {
        const char *name = heuristic_name(heuristic);
        options[heuristic] = (Option){name, DETAILS[heuristic], name[0]};
    }
    ask_option(watch->app, &(ListQuestion){.title = "Where should the search branch?",
                                           .options = options,
                                           .count = HEURISTIC_COUNT,
                                           .initial = (int32_t)watch->setup.options.heuristic,
                                           .choose = take_heuristic,
                                           .context = watch});
}

static void take_over(void *self, int32_t unused) {
    (void)unused;
    Watch *watch = self;
    watch_pause(watch);
    Puzzle seen = puzzle_copy(&watch->reel.shown);
    Scene scene = watch_scene(watch);
    for (int32_t cell = 0; cell < grid_area(&seen.position); cell++)
        if (scene.spots[cell].figure == FIGURE_NONE)
            seen.position.at[cell] = SYMBOL_EMPTY;
    scene_free(&scene);
    switch_to_play(watch->app, &seen);
    puzzle_free(&seen);
}

static void edit(void *self, int32_t unused) {
    (void)unused;
    Watch *watch = self;
    watch_pause(watch);
    switch_to_edit(watch->app, &watch->start);
}

static bool is_searching(const void *self) {
    const Watch *watch = self;
    return watch->mode == MODE_SEARCH;
}

static bool has_position(const void *self) {
    const Watch *watch = self;
    return puzzle_has_progress(&watch->start);
}

static const Action ACTIONS[] = {
    {"pause", "Space", "play or pause", play_or_pause, 0, NULL},
    {"step", "Right .", "one step on", seek, ANY_KIND, NULL},
    {"step-back", "Left Backspace", "one step back", seek_back, ANY_KIND, NULL},
    {"faster", "Up ]", "faster, up to flat out", change_speed, 1, NULL},
    {"slower", "Down [", "slower, down to one step a second", change_speed, -1, NULL},
    {"decision", "d", "on to the next decision or supposition", seek, DECISIONS, NULL},
    {"conflict", "c", "on to the next conflict or bound", seek, CONFLICTS, NULL},
    {"solution", "s", "on to the next solution", seek, SOLUTIONS, NULL},
    {"decision-back", "D", "back to the last decision", seek_back, DECISIONS, NULL},
    {"conflict-back", "C", "back to the last conflict", seek_back, CONFLICTS, NULL},
    {"solution-back", "S", "back to the last solution", seek_back, SOLUTIONS, NULL},
    {"finish", "e End", "on to the end", seek, THE_END, NULL},
    {"restart", "r Home", "start again", toggle, TOGGLE_NOTHING, NULL},
    {"mode", "m Tab", "reasoning or search", toggle, TOGGLE_MODE, NULL},
    {"heuristic", "b", "choose how the search branches", choose_heuristic, 0, is_searching},
    {"symmetry", "y", "symmetry breaking on or off", toggle, TOGGLE_SYMMETRY, is_searching},
    {"implied", "i", "implied constraints on or off", toggle, TOGGLE_IMPLIED, is_searching},
    {"fresh", "f", "from the empty puzzle, or your position", toggle, TOGGLE_FRESH, has_position},
    {"play", "P Enter", "take over, and play on from this step", take_over, 0, NULL},
    {"edit", "E", "edit this puzzle", edit, 0, NULL},
};

const ActionTable WATCH_ACTIONS = {"watch", "Watching", ACTIONS, LENGTH(ACTIONS)};

static bool intercept(void *self, const UserEvent *event) {
    Watch *watch = self;
    return view_wheel(&watch->view, event);
}

static void move(void *self, Motion motion) {
    Watch *watch = self;
    view_move(&watch->view, &watch->start.position, motion);
}

static void explain(const void *self, Text *out) {
    const Watch *watch = self;
    text_add(out,
             "# Watching the solver\n"
             "- Reasoning takes the steps that a person would, the simplest first.\n"
             "- Search is the solver itself, at work as you watch. It makes a decision, draws the "
             "consequences, and goes back at a conflict, or when a bound shows that it cannot beat "
             "its best. The tree shows the decisions in force, under those that were tried before "
             "them; a star marks one that led to a solution.\n"
             "- Runs compares the searches so far by their nodes (decisions) and backtracks; a "
             "plus marks one that is unfinished. Symmetry breaking skips the mirror "
             "images of what has failed. Implied constraints are facts and bounds that follow "
             "from the rules, and cut the search short.\n\n");
    help_add_rules(watch->start.kind, out);
}

static void close_watch(void *self) {
    Watch *watch = self;
    feed_stop(watch->feed, watch->worker);
    worker_free(watch->worker);
    reel_free(&watch->reel);
    LIST_FREE(&watch->runs);
    puzzle_free(&watch->start);
    free(watch);
}

static const ScreenType WATCH_SCREEN = {.actions = &WATCH_ACTIONS,
                                        .draw = watch_draw,
                                        .intercept = intercept,
                                        .move = move,
                                        .tick = watch_tick,
                                        .explain = explain,
                                        .close = close_watch};

void watch_open(App *app, const Puzzle *puzzle) {
    Worker *worker = worker_new(app->threads);
    if (worker == NULL) {
        app_say(app, PAINT_BAD, "The system has no thread to spare for the solver.");
        return;
    }
    Watch *watch = NEW(Watch, 1);
    *watch = (Watch){.app = app,
                     .worker = worker,
                     .start = puzzle_copy(puzzle),
                     .setup.options.method = "search",
                     .view.mode = CURSOR_HIDDEN};
    watch_change_speed(watch, 0);
    watch_rewind(watch);
    app_push(app, &WATCH_SCREEN, watch);
}
