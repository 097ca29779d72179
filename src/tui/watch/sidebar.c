/* The panel beside the board: the figures, and the tree or the latest steps. */
#include "tui/watch/watch.h"

#include "core/numbers.h"

#include <inttypes.h>

enum { LEAST_TREE_LINES = 4, TWO_COLUMN_PANEL = 34 };

static void draw_playback(const Watch *watch, Panel *panel) {
    const bool from_position = !watch->setup.fresh && puzzle_has_progress(&watch->start);
    panel_heading(panel, "%s%s", watch->mode == MODE_SEARCH ? "Search" : "Reasoning",
                  from_position ? ", your position" : "");
    panel_row(panel, "Speed", watch->playing ? PAINT_ACCENT : PAINT_TEXT, "%s", watch->speed->name);
}

/* Two to a line where there is room, to leave more for the tree. */
static void draw_figures(const Puzzle *puzzle, const Moment *moment, Panel *panel) {
    const Rect area = panel->canvas.area;
    const bool paired = area.width >= TWO_COLUMN_PANEL;
    const int32_t split = paired ? area.width * 2 / 5 : area.width;
    Panel left = {canvas_part(panel->canvas, (Rect){0, 0, split, area.height}), panel->y};
    Panel right = {
        canvas_part(panel->canvas, (Rect){paired ? split + 2 : 0, 0, area.width, area.height}),
        panel->y + (paired ? 0 : 2)};
    panel_row(&left, "Nodes", PAINT_TEXT, "%" PRId64, moment->statistics.nodes);
    panel_row(&left, "Depth", PAINT_TEXT, "%d", moment->depth);
    panel_row(&right, "Backtracks", PAINT_TEXT, "%" PRId64, moment->statistics.backtracks);
    if (goal_optimises(puzzle->goal) && moment->has_best)
        panel_row(&right, "Best so far", PAINT_GOOD, "%d", moment->best);
    else if (goal_optimises(puzzle->goal))
        panel_row(&right, "Best so far", PAINT_FAINT, "none");
    panel->y = larger(left.y, right.y);
}

static void draw_search(const Watch *watch, const Moment *moment, Panel *panel) {
    draw_figures(&watch->start, moment, panel);
    panel_gap(panel);
    panel_heading(panel, "Decisions");
    const int32_t runs = runs_height(&watch->runs, panel_room(panel) - LEAST_TREE_LINES - 1);
    const int32_t lines = larger(0, panel_room(panel) - runs - 1);
    const int32_t runs_top = panel->y + lines + 1;
    tree_draw(panel, lines, moment->twig, moment->depth, moment->statistics.nodes);
    panel->y = runs_top;
    runs_draw(&watch->runs, panel, runs);
}

static void draw_recent_steps(const Reel *reel, Panel *panel) {
    int64_t number = reel->current - panel_room(panel) + 1;
    for (number = number > reel->oldest ? number : reel->oldest; number <= reel->current;
         number++) {
        const Moment *moment = reel_moment(reel, number);
        const bool is_current = number == reel->current;
        const MomentLook look = moment_look(moment);
        const int32_t x = 2 * larger(0, moment->depth - (moment->kind == EVENT_DECISION));
        canvas_text(panel->canvas, x, panel->y, is_current ? look.paint : PAINT_FAINT,
                    canvas_glyph(panel->canvas, look.glyph));
        canvas_fitted(panel->canvas, (Point){x + 2, panel->y++}, panel->canvas.area.width - x - 2,
                      canvas_style(panel->canvas, is_current ? PAINT_STRONG : PAINT_FAINT),
                      moment->label);
    }
}

static void draw_reasoning(const Watch *watch, const Moment *moment, Panel *panel) {
    const Difficulty hardest = moment->remarks.hardest;
    panel_row(panel, "Deductions", PAINT_TEXT, "%" PRId64, moment->statistics.propagations);
    panel_row(panel, "Suppositions", PAINT_TEXT, "%" PRId64, moment->statistics.nodes);
    panel_row(panel, "Hardest so far", PAINT_TEXT, "%s",
              hardest != DIFFICULTY_UNKNOWN ? difficulty_name(hardest) : "-");
    panel_gap(panel);
    panel_heading(panel, "Latest steps");
    draw_recent_steps(&watch->reel, panel);
}

void watch_draw_sidebar(const Watch *watch, const Moment *moment, Panel *panel) {
    draw_playback(watch, panel);
    if (watch->mode == MODE_SEARCH)
        draw_search(watch, moment, panel);
    else
        draw_reasoning(watch, moment, panel);
}
