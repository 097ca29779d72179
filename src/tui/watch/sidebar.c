#include "tui/watch/sidebar.h"

#include "core/numbers.h"
#include "tui/watch/branch_outline.h"
#include "tui/watch/legend.h"

#include <inttypes.h>

enum { LEAST_TREE_LINES = 4, TWO_COLUMN_PANEL = 25 };

static void draw_playback(const Playback *playback, Panel *panel) {
    const WatchSetup *setup = &playback->setup;
    panel_heading(panel, "%s%s",
                  setup->mode == WATCH_REASONING ? "Reasoning"
                  : setup->search.all            ? "Search for all"
                                                 : "Search",
                  puzzle_has_progress(&playback->start) ? ", your position" : "");
    panel_row(panel, "Speed", playback->playing ? PAINT_ACCENT : PAINT_TEXT, "%s",
              playback_speed(playback)->name);
}

static void draw_bound(const Puzzle *puzzle, const SearchFigures *figures, Panel *left,
                       Panel *right) {
    if (figures->solutions > 0)
        panel_row(left, "Best", PAINT_GOOD, "%d", figures->best);
    else
        panel_row(left, "Best", PAINT_FAINT, "none");
    if (figures->has_bound)
        panel_row(right, puzzle->goal.kind == GOAL_FEWEST ? "At least" : "At most", PAINT_WARNING,
                  "%d", figures->bound);
}

/* Two to a line where there is room, to leave more for the tree. */
static void draw_figures(const Playback *playback, const SearchFigures *figures, Panel *panel) {
    const Rect area = panel->canvas.area;
    const bool optimises = goal_optimises(playback->start.goal) && !playback->setup.search.all;
    const bool paired = area.width >= TWO_COLUMN_PANEL && figures->statistics.nodes < 100000;
    const int32_t split = paired ? area.width / 2 - 1 : area.width;
    Panel left = {canvas_part(panel->canvas, (Rect){0, 0, split, area.height}), panel->y};
    Panel right = {canvas_part(panel->canvas, (Rect){split + 2, 0, area.width, area.height}),
                   panel->y};
    Panel *second = paired ? &right : &left;
    panel_row(&left, "Nodes", PAINT_TEXT, "%" PRId64, figures->statistics.nodes);
    panel_row(second, "Depth", PAINT_TEXT, "%d", figures->depth);
    if (optimises)
        draw_bound(&playback->start, figures, &left, second);
    panel->y = left.y;
    if (playback->setup.search.all)
        panel_row(panel, "Solutions", PAINT_GOOD, "%" PRId64, figures->solutions);
}

static void draw_switch(Panel *panel, const char *label, bool has_effect, bool off) {
    panel_row(panel, label,
              !has_effect ? PAINT_FAINT
              : off       ? PAINT_WARNING
                          : PAINT_TEXT,
              "%s",
              !has_effect ? "no effect"
              : off       ? "off"
                          : "on");
}

static void draw_search(const Watch *watch, Panel *panel) {
    const Playback *playback = &watch->playback;
    const SolveOptions *options = &playback->setup.search.options;
    const SearchFigures *figures = &log_current(&playback->log)->event.figures;
    draw_switch(panel, "Symmetry", watch->switches.symmetry_breaking,
                options->no_symmetry_breaking);
    draw_switch(panel, "Implied", watch->switches.implied, options->no_implied);
    draw_figures(playback, figures, panel);
    panel_heading(panel, "Decisions");
    const int32_t runs =
        smaller(runs_height(&watch->runs), larger(3, panel_room(panel) - LEAST_TREE_LINES));
    const int32_t lines = larger(0, panel_room(panel) - runs);
    const int32_t runs_top = panel->y + lines;
    branch_outline_draw(panel, lines, &playback->tree, playback->log.current, figures->depth);
    panel->y = runs_top;
    runs_draw(&watch->runs, panel, runs, app_key_name(watch->app, "watch.runs").text);
}

static void draw_recent_steps(const EventLog *log, Panel *panel) {
    int64_t step = log->current - panel_room(panel) + 1;
    for (step = step > log->oldest ? step : log->oldest; step <= log->current; step++) {
        const LoggedEvent *logged = log_at(log, step);
        const Event *event = &logged->event;
        const bool is_current = step == log->current;
        const EventLook look = event_look(event->kind, logged->remarks);
        const int32_t x = 2 * larger(0, event->figures.depth - (event->kind == EVENT_DECISION));
        canvas_text(panel->canvas, x, panel->y, is_current ? look.paint : PAINT_FAINT,
                    canvas_glyph(panel->canvas, look.glyph));
        canvas_fitted(panel->canvas, (Point){x + 2, panel->y++}, panel->canvas.area.width - x - 2,
                      canvas_style(panel->canvas, is_current ? PAINT_STRONG : PAINT_FAINT),
                      event->label);
    }
}

static void draw_reasoning(const EventLog *log, Panel *panel) {
    const Statistics *work = &log_current(log)->event.figures.statistics;
    const Difficulty hardest = log_current(log)->remarks.hardest;
    panel_row(panel, "Deductions", PAINT_TEXT, "%" PRId64, work->propagations);
    panel_row(panel, "Suppositions", PAINT_TEXT, "%" PRId64, work->nodes);
    panel_row(panel, "Hardest so far", PAINT_TEXT, "%s",
              hardest != DIFFICULTY_UNKNOWN ? difficulty_name(hardest) : "-");
    panel_gap(panel);
    panel_heading(panel, "Latest steps");
    draw_recent_steps(log, panel);
}

void sidebar_draw_watch(const Watch *watch, const Scene *scene, Panel *panel) {
    draw_playback(&watch->playback, panel);
    legend_draw(watch, scene, panel);
    if (watch->playback.setup.mode == WATCH_SEARCH)
        draw_search(watch, panel);
    else
        draw_reasoning(&watch->playback.log, panel);
}
