/* The panel beside the board: the figures, the branch or the latest steps, and the legend. */
#include "core/numbers.h"
#include "tui/term/measure.h"
#include "tui/watch/draw.h"

#include <inttypes.h>

enum { LEGEND_LINES = 2, SAMPLE_WIDTH = 2, GAP = 2 };

static const char *evidence_meaning(const Watch *watch) {
    if (watch->overlay == OVERLAY_BOUND)
        return "the bound's evidence";
    const bool chooses = watch->playback.setup.mode == WATCH_SEARCH &&
                         log_current(&watch->playback.log)->event.kind == EVENT_DECISION;
    return chooses ? "candidates" : "why";
}

static void add_entry(Canvas canvas, Point *at, Spot sample, const char *meaning) {
    if (at->x + SAMPLE_WIDTH + string_columns(meaning) > canvas.width)
        *at = (Point){0, at->y + 1};
    view_draw_sample(canvas, at->x, at->y, sample);
    at->x = canvas_text(canvas, at->x + SAMPLE_WIDTH, at->y, PAINT_FAINT, meaning) + GAP;
}

/* Says what the colours on the board mean, for those that are there. It stands at the foot of the
 * panel, and takes those lines off the panel. */
static void draw_legend(const Watch *watch, const Scene *scene, Panel *panel) {
    const struct {
        Role role;
        const char *meaning;
    } entries[] = {{ROLE_HINT, "this step"},
                   {ROLE_HINT_EMPTY, "ruled out"},
                   {ROLE_ERROR, "conflict"},
                   {ROLE_EVIDENCE, evidence_meaning(watch)},
                   {ROLE_SUPPOSED, "decided"}};

    if (panel_room(panel) < 4 * LEGEND_LINES)
        return;
    const Canvas canvas = canvas_part(panel->canvas, 0, panel->canvas.height - LEGEND_LINES,
                                      panel->canvas.width, LEGEND_LINES);
    panel->canvas.height -= LEGEND_LINES;
    uint32_t roles = 0;

    for (Site site = 0; site < scene_site_count(scene); site++)
        roles |= scene->spots[site].roles;
    Point at = {0, 0};
    for (int32_t i = 0; i < LENGTH(entries); i++)
        if ((roles & entries[i].role) != 0)
            add_entry(canvas, &at, (Spot){.roles = entries[i].role, .number = NO_NUMBER},
                      entries[i].meaning);
    if (watch->overlay == OVERLAY_WEIGHTS) {
        add_entry(canvas, &at, (Spot){.heat = 1, .number = NO_NUMBER}, "one conflict");
        add_entry(canvas, &at, (Spot){.heat = HOTTEST, .number = NO_NUMBER}, "over a hundred");
    }
}

enum { MOST_LINES = 64, MOST_SIBLINGS = 6, LABEL_ROOM = 13 };

typedef struct {
    const TreeNode *node;
    bool last;   /* among its siblings */
    bool folded; /* stands for its older siblings as well */
} OutlineLine;

/* Lists lines from the bottom up, `siblings` at most beside each decision; returns how many.
 */
static int32_t list_lines(const SearchTree *tree, int32_t index, int32_t siblings, int32_t most,
                          OutlineLine *lines) {
    int32_t count = 0;
    for (; index != ROOT_NODE && count < most; index = tree->nodes.at[index].parent) {
        const TreeNode *node = &tree->nodes.at[index];
        lines[count++] = (OutlineLine){.node = node, .last = true};
        for (int32_t shown = 1; shown <= siblings && node->older_sibling != NO_NODE && count < most;
             shown++) {
            node = &tree->nodes.at[node->older_sibling];
            lines[count++] = (OutlineLine){.node = node,
                                           .folded = shown == siblings && node->older_siblings > 0};
        }
    }
    return count;
}

static void draw_label(Canvas row, int32_t x, OutlineLine line, int32_t depth) {
    const TreeNode *node = line.node;
    if (line.folded) {
        x = canvas_put_glyph(row, x, 0, PAINT_FAINT, GLYPH_ELLIPSIS);
        canvas_text(row, x + 1, 0, PAINT_FAINT, phrase("%d tried", node->older_siblings + 1).text);
    } else if (!line.last || node->level > depth) {
        x = canvas_put_glyph(row, x, 0, node->has_solution ? PAINT_GOOD : PAINT_BAD,
                             node->has_solution ? GLYPH_STAR : GLYPH_CROSS);
        x = canvas_text(row, x + 1, 0, PAINT_FAINT, node->label);
        const Phrase size = phrase("%" PRId64 " node%s", node->size, plural(node->size));
        const int32_t start = row.width - string_columns(size.text);
        if (x < start)
            canvas_text(row, start, 0, PAINT_FAINT, size.text);
    } else {
        const Paint paint = node->level == depth ? PAINT_ACCENT : PAINT_TEXT;
        x = canvas_put_glyph(row, x, 0, paint, node->level == depth ? GLYPH_POINTER : GLYPH_BULLET);
        canvas_text(row, x + 1, 0, paint, node->label);
    }
}

/* The decisions in force, each under those tried before it: the end of the branch as it was at a
 * step, in so many lines. */
static void draw_branch(Panel *panel, int32_t lines, const SearchTree *tree, int64_t step,
                        int32_t depth) {
    OutlineLine listed[MOST_LINES];
    const int32_t latest = tree_decision_at(tree, step, depth + 1);
    const int32_t most = clamp(lines, 0, MOST_LINES);
    const int32_t width = panel->canvas.width;
    int32_t siblings = MOST_SIBLINGS;
    while (siblings > 1 && list_lines(tree, latest, siblings, most, listed) == most)
        siblings--;
    int32_t count = list_lines(tree, latest, siblings, most, listed);
    while (count > 1 && listed[0].node->level - listed[count - 1].node->level > width - LABEL_ROOM)
        count--;
    for (int32_t i = count - 1; i >= 0; i--) {
        const Canvas row = panel_take_line(panel);
        const Glyph joint = listed[i].last ? GLYPH_BOTTOM_LEFT : GLYPH_BRANCH;
        const int32_t indent = listed[i].node->level - listed[count - 1].node->level;
        draw_label(row, canvas_put_glyph(row, indent, 0, PAINT_RULE, joint), listed[i], depth);
    }
}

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

    const bool paired =
        panel->canvas.width >= TWO_COLUMN_PANEL && figures->statistics.nodes < 100000;
    const int32_t split = paired ? panel->canvas.width / 2 - 1 : panel->canvas.width;
    Panel left = {canvas_part(panel->canvas, 0, 0, split, panel->canvas.height), panel->y};
    Panel right = {
        canvas_part(panel->canvas, split + 2, 0, panel->canvas.width, panel->canvas.height),
        panel->y};
    Panel *second = paired ? &right : &left;
    panel_row(&left, "Nodes", PAINT_TEXT, "%" PRId64, figures->statistics.nodes);
    panel_row(second, "Depth", PAINT_TEXT, "%d", figures->depth);
    if (playback_optimises(playback))
        draw_bound(&playback->start, figures, &left, second);
    panel->y = left.y;
    if (playback->setup.search.all)
        panel_row(panel, "Solutions", PAINT_GOOD, "%" PRId64, figures->solutions);
}

static void draw_switch(Panel *panel, const char *label, bool has_effect, bool off) {
    if (has_effect)
        panel_row(panel, label, off ? PAINT_WARNING : PAINT_TEXT, off ? "off" : "on");
    else
        panel_row(panel, label, PAINT_FAINT, "no effect");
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
    draw_branch(panel, lines, &playback->tree, playback->log.current, figures->depth);
    panel->y = runs_top;
    runs_draw(&watch->runs, panel, runs, app_phrase(watch->app, "{watch.runs}").text);
}

static void draw_recent_steps(const EventLog *log, Panel *panel) {
    int64_t step = log->current - panel_room(panel) + 1;
    for (step = step > log->oldest ? step : log->oldest; step <= log->current; step++) {
        const LoggedEvent *logged = log_at(log, step);
        const Event *event = &logged->event;
        const bool is_current = step == log->current;
        const EventLook look = event_look(event->kind, logged->remarks);
        const int32_t x = 2 * larger(0, event->figures.depth - (event->kind == EVENT_DECISION));
        canvas_put_glyph(panel->canvas, x, panel->y, is_current ? look.paint : PAINT_FAINT,
                         look.glyph);
        canvas_fitted(panel->canvas, x + 2, panel->y++, panel->canvas.width - x - 2,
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
    draw_legend(watch, scene, panel);
    if (watch->playback.setup.mode == WATCH_SEARCH)
        draw_search(watch, panel);
    else
        draw_reasoning(&watch->playback.log, panel);
}
