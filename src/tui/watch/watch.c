/* The watch screen, and its keys. */
#include "core/assets.h"
#include "formats/library.h"
#include "tui/look/assets.h"
#include "tui/screens.h"
#include "tui/watch/draw.h"
#include "tui/watch/export.h"
#include "tui/watch/gallery.h"
#include "tui/watch/tree_screen.h"
#include "tui/widgets/dialogs.h"

#include <string.h>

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
    const double wait = playback_tick(&watch->playback, app_clock(watch->app));
    if (is_searching(watch))
        runs_note(&watch->runs, &watch->playback);
    return wait;
}

static void begin_run(Watch *watch, WatchSetup setup) {
    playback_begin(&watch->playback, &watch->puzzle, &setup);
    if (is_searching(watch))
        watch->switches = search_switches(&watch->playback.start, setup.search.all);
    else
        watch->overlay = OVERLAY_STEP;
}

static void play_or_pause(void *self) {
    Watch *watch = self;
    if (watch->playback.playing || watch->playback.seeking != 0)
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
        app_say(watch->app, PAINT_TEXT,
                "Earlier steps are forgotten; {watch.restart} starts again.");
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

static void next_overlay(void *self) {
    static const char *const NEWS[] = {
        [OVERLAY_STEP] = "The board shows each step.",
        [OVERLAY_WEIGHTS] = "The board shows the weights: where the conflicts so far arose.",
        [OVERLAY_BOUND] = "The board shows the evidence for the bound, where it has any."};
    Watch *watch = self;
    const bool has_bound = playback_optimises(&watch->playback);
    watch->overlay = (Overlay)((watch->overlay + 1) % (has_bound ? OVERLAY_COUNT : OVERLAY_BOUND));
    app_say(watch->app, PAINT_TEXT, "%s", NEWS[watch->overlay]);
}

static void take_heuristic(void *self, int32_t heuristic) {
    Watch *watch = self;
    WatchSetup setup = watch->playback.setup;
    setup.search.options.heuristic = (Heuristic)heuristic;
    begin_run(watch, setup);
}

static void choose_heuristic(void *self) {
    Watch *watch = self;
    Chooser *chooser =
        ask_option(watch->app, "What should the search choose first?", "", take_heuristic, watch);
    for (Heuristic heuristic = HEURISTIC_WEIGHTED; heuristic < HEURISTIC_COUNT; heuristic++) {
        const char *name = heuristic_name(heuristic);
        chooser_add(chooser, (int32_t)heuristic, name[0], name,
                    heuristic_summary(&watch->puzzle, heuristic));
    }
    chooser_select(chooser, (int32_t)watch->playback.setup.search.options.heuristic);
}

static void take_over(void *self) {
    Watch *watch = self;
    playback_pause(&watch->playback);
    Puzzle seen = puzzle_copy(&watch->playback.log.shown);
    Scene scene = watch_scene(&seen);
    for (int32_t cell = 0; cell < grid_area(&seen.position); cell++)
        if (scene.spots[cell].figure == FIGURE_NONE)
            seen.position.at[cell] = SYMBOL_EMPTY;
    scene_free(&scene);
    watch->app->navigator->to_play(watch->app, &seen);
    puzzle_free(&seen);
}

static void open_screen(void *self, int32_t which) {
    Watch *watch = self;
    playback_pause(&watch->playback);
    if (which == OPEN_TREE)
        tree_screen_open(watch->app, &watch->playback);
    else if (which == OPEN_GALLERY && watch->playback.solutions.count == 0)
        app_say(watch->app, PAINT_TEXT,
                "No solution has been found yet; {watch.solution} goes on to the next.");
    else if (which == OPEN_GALLERY)
        gallery_open(watch->app, &watch->playback);
    else if (which == OPEN_RUNS)
        runs_show(&watch->runs, watch->app);
    else if (which == OPEN_EXPORT)
        watch_export(watch);
    else
        watch->app->navigator->to_edit(watch->app, &watch->puzzle);
}

static bool has_position(const void *self) {
    const Watch *watch = self;
    return puzzle_has_progress(&watch->puzzle);
}

static const Action ACTIONS[] = {
    {"pause", "Space", "play or pause", .run = play_or_pause},
    {"step", "Right .", "one step on", .run_with = seek, ANY_KIND},
    {"step-back", "Left Backspace", "one step back", .run_with = seek_back, ANY_KIND},
    {"faster", "Up ]", "faster, up to flat out", .run_with = change_speed, 1},
    {"slower", "Down [", "slower, down to one step a second", .run_with = change_speed, -1},
    {"decision", "d", "on to the next decision or supposition", .run_with = seek, DECISIONS},
    {"conflict", "c", "on to the next conflict or bound", .run_with = seek, CONFLICTS},
    {"solution", "s", "on to the next solution", .run_with = seek, SOLUTIONS},
    {"decision-back", "D", "back to the last decision", .run_with = seek_back, DECISIONS},
    {"conflict-back", "C", "back to the last conflict", .run_with = seek_back, CONFLICTS},
    {"solution-back", "S", "back to the last solution", .run_with = seek_back, SOLUTIONS},
    {"finish", "e End", "on to the end", .run_with = seek, THE_END},
    {"restart", "r Home", "start again", .run_with = toggle, TOGGLE_NOTHING},
    {"mode", "m Tab", "reasoning or search", .run_with = toggle, TOGGLE_MODE},
    {"all", "a", "all solutions, or one", .run_with = toggle, TOGGLE_ALL, .applies = is_searching},
    {"heuristic", "b", "choose how the search branches", .run = choose_heuristic,
     .applies = is_searching},
    {"symmetry", "y", "symmetry breaking on or off", .run_with = toggle, TOGGLE_SYMMETRY,
     .applies = is_searching},
    {"implied", "i", "implied constraints on or off", .run_with = toggle, TOGGLE_IMPLIED,
     .applies = is_searching},
    {"overlay", "v", "view the step, the weights or the bound", .run = next_overlay,
     .applies = is_searching},
    {"tree", "t", "the whole tree so far", .run_with = open_screen, OPEN_TREE,
     .applies = is_searching},
    {"gallery", "g", "the solutions so far", .run_with = open_screen, OPEN_GALLERY,
     .applies = is_searching},
    {"runs", "R", "the table of all runs", .run_with = open_screen, OPEN_RUNS,
     .applies = is_searching},
    {"export", "x", "export the trace, the tree or a recording", .run_with = open_screen,
     OPEN_EXPORT},
    {"fresh", "f", "from the empty puzzle, or your position", .run_with = toggle, TOGGLE_FRESH,
     .applies = has_position},
    {"play", "Enter P", "take over, and play on from this step", .run = take_over},
    {"edit", "E", "edit this puzzle", .run_with = open_screen, OPEN_EDITOR},
};

const ActionTable WATCH_ACTIONS = {"watch", "Watching", ACTIONS, LENGTH(ACTIONS)};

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
    add_rules(watch->puzzle.kind, out);
}

static void close_watch(void *self) {
    Watch *watch = self;
    playback_free(&watch->playback);
    worker_free(watch->playback.worker);
    LIST_FREE(&watch->runs);
    puzzle_free(&watch->puzzle);

    free(watch);
}

static const ScreenType WATCH_SCREEN = {.actions = &WATCH_ACTIONS,
                                        .draw = watch_draw,
                                        .intercept = intercept,
                                        .move = move,
                                        .tick = tick,
                                        .explain = explain,
                                        .close = close_watch};

static bool is_named(const Puzzle *puzzle, Slice name) {
    const int32_t index = library_find(phrase("%.*s", name.length, name.at).text);
    Puzzle named = {0};
    Error error;
    const bool same = index >= 0 && library_open(index, &named, &error) &&
                      strcmp(named.title, puzzle->title) == 0 &&
                      puzzle_fingerprint(&named) == puzzle_fingerprint(puzzle);
    puzzle_free(&named);
    return same;
}

/* Some of the library's puzzles were chosen to be watched. Each has a line in the asset: its name,
 * then "reasoning", "search" or "all", and then what to look for. */
static void showcase_find(Watch *watch, WatchSetup *setup) {
    for (Slice rest = slice_of(asset_find("assets/help/showcases.txt")->text); rest.length > 0;) {
        Slice line = slice_cut(&rest, '\n');
        if (!is_named(&watch->puzzle, slice_cut(&line, ' ')))
            continue;
        const Slice mode = slice_cut(&line, ' ');
        setup->mode = slice_is(mode, "reasoning") ? WATCH_REASONING : WATCH_SEARCH;
        setup->search.all = slice_is(mode, "all");
        watch->introduction = phrase("%.*s", line.length, line.at);
        return;
    }
}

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
        showcase_find(watch, &setup);
    begin_run(watch, setup);
    playback_go_to(&watch->playback, start->step);
    app_push(app, &WATCH_SCREEN, watch);
}

void watch_open(App *app, const Puzzle *puzzle) {
    watch_open_at(app, puzzle, &(WatchStart){0});
}
