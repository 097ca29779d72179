#include "tui/watch/runs.h"

#include "core/numbers.h"
#include "tui/term/measure.h"

#include <inttypes.h>
#include <stdio.h>

enum { SWITCH_COLUMN = 9, FIGURES_COLUMN = 13 };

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

int32_t runs_height(const RunList *runs) {
    int32_t height = 1;
    for (int32_t i = 0; i < runs->count; i++)
        height += compares(runs, i);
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
    const int32_t middle = (FIGURES_COLUMN + width) / 2;
    canvas_text(panel->canvas, middle - string_columns(nodes), panel->y, paint, nodes);
    canvas_text(panel->canvas, width - string_columns(backtracks), panel->y++, paint, backtracks);
}

static void draw_run(const Run *run, Paint paint, Panel *panel) {
    const Canvas canvas = panel->canvas;
    const SolveOptions *options = &run->setup.options;
    const bool switches[] = {!options->no_symmetry_breaking, !options->no_implied};
    canvas_text(canvas, 0, panel->y, paint, heuristic_name(options->heuristic));
    for (int32_t i = 0; i < LENGTH(switches); i++)
        canvas_text(canvas, SWITCH_COLUMN + 2 * i, panel->y, paint,
                    switches[i] ? canvas_glyph(canvas, GLYPH_TICK) : "-");
    draw_figures(panel, paint, figure_name(run->statistics.nodes, run->finished).text,
                 figure_name(run->statistics.backtracks, run->finished).text);
}

void runs_draw(const RunList *runs, Panel *panel, int32_t lines) {
    canvas_text(panel->canvas, 0, panel->y, PAINT_HEADING, "Runs");
    canvas_text(panel->canvas, SWITCH_COLUMN, panel->y, PAINT_FAINT, "S I");
    draw_figures(panel, PAINT_FAINT, "nodes", "backs");
    int32_t hidden = larger(0, runs_height(runs) - lines);
    for (int32_t i = 0; i < runs->count; i++)
        if (compares(runs, i) && hidden-- <= 0)
            draw_run(&runs->at[i], i == runs->count - 1 ? PAINT_ACCENT : PAINT_TEXT, panel);
}
