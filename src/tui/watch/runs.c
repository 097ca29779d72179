#include "tui/watch/runs.h"

#include "tui/term/measure.h"

#include <inttypes.h>
#include <stdio.h>

enum { LAST_COLUMN_WIDTH = 12 };

static bool same_setup(Setup a, Setup b) {
    return a.fresh == b.fresh && a.options.heuristic == b.options.heuristic &&
           a.options.no_symmetry_breaking == b.options.no_symmetry_breaking &&
           a.options.no_implied == b.options.no_implied;
}

void runs_begin(RunList *runs, Setup setup) {
    Run run = {.setup = setup};
    int32_t kept = 0;
    for (int32_t i = 0; i < runs->count; i++) {
        if (same_setup(runs->at[i].setup, setup))
            run = runs->at[i];
        else if (runs->at[i].finished || runs->at[i].statistics.nodes > 0)
            runs->at[kept++] = runs->at[i];
    }
    runs->count = kept;
    LIST_PUSH(runs, run);
}

void runs_note(RunList *runs, const Moment *moment) {
    Run *run = &runs->at[runs->count - 1];
    if (run->finished || moment->statistics.nodes < run->statistics.nodes)
        return;
    run->statistics = moment->statistics;
    run->finished = moment->kind == EVENT_END;
}

static bool compares(const RunList *runs, int32_t index) {
    return runs->at[index].setup.fresh == runs->at[runs->count - 1].setup.fresh;
}

/* What the run did without, for a line beneath it; or NULL. */
static const char *handicap(const Run *run) {
    const SolveOptions *options = &run->setup.options;
    if (options->no_symmetry_breaking)
        return options->no_implied ? "no symmetry, no implied" : "no symmetry breaking";
    return options->no_implied ? "no implied constraints" : NULL;
}

static int32_t lines_of_run(const RunList *runs, int32_t index) {
    return compares(runs, index) ? 1 + (handicap(&runs->at[index]) != NULL) : 0;
}

/* The oldest run that has room; the latest always has. */
static int32_t first_shown(const RunList *runs, int32_t room) {
    int32_t first = runs->count - 1;
    room -= 1 + lines_of_run(runs, first);
    while (first > 0 && lines_of_run(runs, first - 1) <= room)
        room -= lines_of_run(runs, --first);
    return first;
}

int32_t runs_height(const RunList *runs, int32_t room) {
    int32_t height = 1;
    for (int32_t i = first_shown(runs, room); i < runs->count; i++)
        height += lines_of_run(runs, i);
    return height;
}

/* Six columns at most; a plus says that the run had further to go. */
static Name figure_name(int64_t figure, bool finished) {
    const char *unit = figure < 100000 ? "" : figure < 10000000 ? "k" : "M";
    const int64_t scale = *unit == 'M' ? 1000000 : *unit == 'k' ? 1000 : 1;
    Name name;
    (void)snprintf(name.text, sizeof name.text, "%" PRId64 "%s%s", figure / scale, unit,
                   finished ? "" : "+");
    return name;
}

static void draw_figures(Panel *panel, Paint paint, const char *nodes, const char *backtracks) {
    const int32_t width = panel->canvas.area.width;
    const int32_t middle = width - LAST_COLUMN_WIDTH;
    canvas_text(panel->canvas, middle - string_columns(nodes), panel->y, paint, nodes);
    canvas_text(panel->canvas, width - string_columns(backtracks), panel->y++, paint, backtracks);
}

static void draw_run(const Run *run, Paint paint, Panel *panel) {
    canvas_text(panel->canvas, 0, panel->y, paint, heuristic_name(run->setup.options.heuristic));
    draw_figures(panel, paint, figure_name(run->statistics.nodes, run->finished).text,
                 figure_name(run->statistics.backtracks, run->finished).text);
    if (handicap(run) != NULL)
        panel_indented(panel, 2, PAINT_FAINT, handicap(run));
}

void runs_draw(const RunList *runs, Panel *panel, int32_t room) {
    canvas_text(panel->canvas, 0, panel->y, PAINT_HEADING, "Runs");
    draw_figures(panel, PAINT_FAINT, "nodes", "backtracks");
    for (int32_t i = first_shown(runs, room); i < runs->count; i++)
        if (compares(runs, i))
            draw_run(&runs->at[i], i == runs->count - 1 ? PAINT_ACCENT : PAINT_TEXT, panel);
}
