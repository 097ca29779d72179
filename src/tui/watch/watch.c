/* The watch screen, and its keys. */
#include "core/assets.h"
#include "core/kind.h"
#include "tui/screens.h"
#include "tui/watch/draw.h"
#include "tui/watch/export.h"
#include "tui/watch/gallery.h"
#include "tui/watch/showcase.h"
#include "tui/watch/tree_screen.h"
#include "tui/widgets/dialogs.h"
#include "tui/widgets/help.h"
#include "tui/widgets/pager.h"

enum {
    ANY_KIND = 0,
    DECISIONS = 1 << EVENT_DECISION,
    CONFLICTS = 1 << EVENT_CONFLICT | 1 << EVENT_BOUND,
    SOLUTIONS = 1 << EVENT_SOLUTION,
    THE_END = 1 << EVENT_END,
};

enum { TOGGLE_MODE, TOGGLE_ALL, TOGGLE_SYMMETRY, TOGGLE_IMPLIED, TOGGLE_FRESH, TOGGLE_NOTHING };
enum { OPEN_TREE, OPEN_GALLERY, OPEN_RUNS, OPEN_EXPORT, OPEN_EDITOR };

static bool is_searching(const void *self) {
    const Watch *watch = self;
    return watch->playback.setup.mode == WATCH_SEARCH;
}

static double tick(void *self) {
    Watch *watch = self;
    const Playback *playback = &watch->playback;
    const double wait = playback_tick(&watch->playback, app_clock(watch->app));
    if (is_searching(watch))
        runs_note(&watch->runs,
                  (WatchedRun){playback->setup, playback->furthest, playback->finished});
    return wait;
}

static void begin_run(Watch *watch, WatchSetup setup) {
    playback_begin(&watch->playback, &watch->puzzle, &setup);
    if (is_searching(watch))
        watch->switches = search_switches(&watch->playback.start, setup.search.all);
    else
        watch->overlay = OVERLAY_STEP;
}

static void play_or_pause(void *self, int32_t unused) {
    (void)unused;
    Watch *watch = self;
    if (watch->playback.playing || watch->playback.sought != 0)
        playback_pause(&watch->playback);
    else
        playback_play(&watch->playback, app_clock(watch->app));
}

static void seek(void *self, int32_t kinds) {
    Watch *watch = self;
    playback_seek(&watch->playback, (uint32_t)kinds);
    tick(watch);
}

static void seek_back(void *self, int32_t kinds) {
    Watch *watch = self;
    if (!playback_seek_back(&watch->playback, (uint32_t)kinds) && watch->playback.log.current > 0)
        app_say(watch->app, PAINT_TEXT, "Earlier steps are forgotten; %s starts again.",
                app_key_name(watch->app, "watch.restart").text);
}

static void change_speed(void *self, int32_t change) {
    Watch *watch = self;
    playback_change_speed(&watch->playback, change, app_clock(watch->app));
}

static void toggle(void *self, int32_t which) {
    Watch *watch = self;
    WatchSetup setup = watch->playback.setup;
    if (which == TOGGLE_SYMMETRY && !watch->switches.symmetry_breaking) {
        app_say(watch->app, PAINT_TEXT, "Symmetry breaking has no effect on this search.");
        return;
    }
    if (which == TOGGLE_IMPLIED && !watch->switches.implied) {
        app_say(watch->app, PAINT_TEXT, "This puzzle has no implied constraints to switch.");
        return;
    }
    if (which == TOGGLE_MODE)
        setup.mode = setup.mode == WATCH_SEARCH ? WATCH_REASONING : WATCH_SEARCH;
    setup.search.all ^= which == TOGGLE_ALL;
    setup.search.options.no_symmetry_breaking ^= which == TOGGLE_SYMMETRY;
    setup.search.options.no_implied ^= which == TOGGLE_IMPLIED;
    setup.fresh ^= which == TOGGLE_FRESH;
    begin_run(watch, setup);
}

static void next_overlay(void *self, int32_t unused) {
    (void)unused;
    static const char *const NEWS[] = {
        [OVERLAY_STEP] = "The board shows each step.",
        [OVERLAY_WEIGHTS] = "The board shows the weights: where the conflicts so far arose.",
        [OVERLAY_BOUND] = "The board shows the evidence for the bound, where it has any."};
    Watch *watch = self;
    const bool has_bound = goal_optimises(watch->puzzle.goal) && !watch->playback.setup.search.all;
    watch->overlay = (Overlay)((watch->overlay + 1) % (has_bound ? OVERLAY_COUNT : OVERLAY_BOUND));
    app_say(watch->app, PAINT_TEXT, "%s", NEWS[watch->overlay]);
}

static void take_heuristic(void *self, int32_t heuristic) {
    Watch *watch = self;
    WatchSetup setup = watch->playback.setup;
    setup.search.options.heuristic = (Heuristic)heuristic;
    begin_run(watch, setup);
}

static void choose_heuristic(void *self, int32_t unused) {
    (void)unused;
    Watch *watch = self;
    ChooserOption options[HEURISTIC_COUNT];
    for (Heuristic heuristic = HEURISTIC_WEIGHTED; heuristic < HEURISTIC_COUNT; heuristic++) {
        const char *name = heuristic_name(heuristic);
        options[heuristic] =
            (ChooserOption){name, heuristic_summary(&watch->puzzle, heuristic), name[0]};
    }
    const Heuristic present = watch->playback.setup.search.options.heuristic;
    ask_option(watch->app, &(ListQuestion){.title = "What should the search choose first?",
                                           .options = options,
                                           .count = HEURISTIC_COUNT,
                                           .initial = (int32_t)present,
                                           .choose = take_heuristic,
                                           .context = watch});
}

static void take_over(void *self, int32_t unused) {
    (void)unused;
    Watch *watch = self;
    playback_pause(&watch->playback);
    Puzzle seen = puzzle_copy(&watch->playback.log.shown);
    Scene scene = watch_scene(&seen);
    for (int32_t cell = 0; cell < grid_area(&seen.position); cell++)
        if (scene.spots[cell].figure == FIGURE_NONE)
            seen.position.at[cell] = SYMBOL_EMPTY;
    scene_free(&scene);
    switch_to_play(watch->app, &seen);
    puzzle_free(&seen);
}

static void show_runs(Watch *watch) {
    Text table = {0};
    runs_describe(&watch->runs, &table);
    show_text(watch->app, "Runs", text_string(&table));
    text_free(&table);
}

static void open_screen(void *self, int32_t which) {
    Watch *watch = self;
    playback_pause(&watch->playback);
    if (which == OPEN_TREE)
        tree_screen_open(watch->app, &watch->playback);
    else if (which == OPEN_GALLERY && watch->playback.solutions.count == 0)
        app_say(watch->app, PAINT_TEXT, "No solution has been found yet; %s goes on to the next.",
                app_key_name(watch->app, "watch.solution").text);
    else if (which == OPEN_GALLERY)
        gallery_open(watch->app, &watch->playback);
    else if (which == OPEN_RUNS)
        show_runs(watch);
    else if (which == OPEN_EXPORT)
        watch_export(watch);
    else
        switch_to_edit(watch->app, &watch->puzzle);
}

static bool has_position(const void *self) {
    const Watch *watch = self;
    return puzzle_has_progress(&watch->puzzle);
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
    {"all", "a", "all solutions, or one", toggle, TOGGLE_ALL, is_searching},
    {"heuristic", "b", "choose how the search branches", choose_heuristic, 0, is_searching},
    {"symmetry", "y", "symmetry breaking on or off", toggle, TOGGLE_SYMMETRY, is_searching},
    {"implied", "i", "implied constraints on or off", toggle, TOGGLE_IMPLIED, is_searching},
    {"overlay", "v", "view the step, the weights or the bound", next_overlay, 0, is_searching},
    {"tree", "t", "the whole tree so far", open_screen, OPEN_TREE, is_searching},
    {"gallery", "g", "the solutions so far", open_screen, OPEN_GALLERY, is_searching},
    {"runs", "R", "the table of all runs", open_screen, OPEN_RUNS, is_searching},
    {"export", "x", "export the trace, the tree or a recording", open_screen, OPEN_EXPORT, NULL},
    {"fresh", "f", "from the empty puzzle, or your position", toggle, TOGGLE_FRESH, has_position},
    {"play", "Enter P", "take over, and play on from this step", take_over, 0, NULL},
    {"edit", "E", "edit this puzzle", open_screen, OPEN_EDITOR, NULL},
};

const ActionTable WATCH_ACTIONS = {"watch", "Watching", ACTIONS, LENGTH(ACTIONS)};

static void draw(void *self, Canvas screen) {
    watch_draw(self, screen);
}

static bool intercept(void *self, const UserEvent *event) {
    Watch *watch = self;
    return view_wheel(&watch->view, event);
}

static void move(void *self, Motion motion) {
    Watch *watch = self;
    view_move(&watch->view, &watch->puzzle.position, motion);
}

static void explain(const void *self, Text *out) {
    const Watch *watch = self;
    text_add(out, asset_find("assets/help/watch.txt")->text);
    help_add_rules(watch->puzzle.kind, out);
}

static void close_watch(void *self) {
    Watch *watch = self;
    playback_free(&watch->playback);
    worker_free(watch->playback.worker);
    LIST_FREE(&watch->runs);
    puzzle_free(&watch->puzzle);
    text_free(&watch->introduction);
    free(watch);
}

static const ScreenType WATCH_SCREEN = {.actions = &WATCH_ACTIONS,
                                        .draw = draw,
                                        .intercept = intercept,
                                        .move = move,
                                        .tick = tick,
                                        .explain = explain,
                                        .close = close_watch};

void watch_open_at(App *app, const Puzzle *puzzle, const WatchStart *start) {
    /* Its own, since a paused search would hold up the screens it leads to. */
    Worker *worker = worker_new(app->threads);
    if (worker == NULL) {
        app_say(app, PAINT_BAD, "The system has no thread to spare for the solver.");
        return;
    }
    Watch *watch = NEW(Watch, 1);
    *watch = (Watch){.app = app,
                     .puzzle = puzzle_copy(puzzle),
                     .playback.worker = worker,
                     .view.mode = CURSOR_HIDDEN};
    WatchSetup setup = start->setup;
    if (!start->has_setup)
        showcase_find(puzzle, &watch->introduction, &setup);
    begin_run(watch, setup);
    playback_go_to(&watch->playback, start->step);
    app_push(app, &WATCH_SCREEN, watch);
}

void watch_open(App *app, const Puzzle *puzzle) {
    watch_open_at(app, puzzle, &(WatchStart){0});
}
