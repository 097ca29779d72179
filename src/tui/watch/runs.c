#include "tui/watch/runs.h"

#include "tui/term/measure.h"
#include "tui/widgets/dialogs.h"

#include <inttypes.h>

enum { LAST_COLUMN_WIDTH = 7 };

static bool have_same_question(const WatchSetup *a, const WatchSetup *b) {
    return a->fresh == b->fresh && a->search.all == b->search.all;
}

static bool have_same_setup(const WatchSetup *a, const WatchSetup *b) {
    const SolveOptions *one = &a->search.options;
    const SolveOptions *other = &b->search.options;
    return have_same_question(a, b) && one->heuristic == other->heuristic &&
           one->no_symmetry_breaking == other->no_symmetry_breaking &&
           one->no_implied == other->no_implied;
}

void runs_note(RunList *runs, const Playback *playback) {
    WatchedRun run = {playback->setup, playback->furthest, playback->finished};
    int32_t kept = 0;
    for (int32_t i = 0; i < runs->count; i++) {
        const WatchedRun other = runs->at[i];
        if (!have_same_setup(&other.setup, &run.setup)) {
            if (other.finished || other.figures.statistics.nodes > 0)
                runs->at[kept++] = other;
        } else if (other.finished ||
                   other.figures.statistics.nodes > run.figures.statistics.nodes) {
            run = other;
        }
    }
    runs->count = kept;
    LIST_PUSH(runs, run);
}

static bool compares(const RunList *runs, int32_t index) {
    return have_same_question(&runs->at[index].setup, &runs->at[runs->count - 1].setup);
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
    return name_format("%" PRId64 "%s%s", figure / scale, unit, finished ? "" : "+");
}

static void draw_figures(Panel *panel, Paint paint, const char *nodes, const char *backtracks) {
    const int32_t width = panel->canvas.width;
    const int32_t middle = width - LAST_COLUMN_WIDTH;
    panel_put(panel, middle - string_columns(nodes), paint, nodes);
    canvas_text(panel->canvas, width - string_columns(backtracks), panel->y++, paint, backtracks);
}

/* The switches that are off follow the heuristic, by their initials. */
static void draw_run(const WatchedRun *run, Paint paint, Panel *panel) {
    const SolveOptions *options = &run->setup.search.options;
    const Statistics *work = &run->figures.statistics;
    int32_t x = panel_put(panel, 0, paint, heuristic_name(options->heuristic));
    if (options->no_symmetry_breaking)
        x = panel_put(panel, x, PAINT_WARNING, " -s");
    if (options->no_implied)
        panel_put(panel, x, PAINT_WARNING, " -i");
    draw_figures(panel, paint, figure_name(work->nodes, run->finished).text,
                 figure_name(work->backtracks, run->finished).text);
}

void runs_draw(const RunList *runs, Panel *panel, int32_t room, const char *key) {
    const int32_t height = runs_height(runs);
    int32_t hidden = height > room && height > 3 ? height - (room > 3 ? room : 3) + 1 : 0;
    panel_put(panel, 0, PAINT_HEADING, "Runs");
    draw_figures(panel, PAINT_FAINT, "nodes", "back");
    if (hidden > 0)
        panel_text(panel, PAINT_FAINT, "%d more: press %s", hidden, key);
    for (int32_t i = 0; i < runs->count; i++)
        if (compares(runs, i) && hidden-- <= 0)
            draw_run(&runs->at[i], i == runs->count - 1 ? PAINT_ACCENT : PAINT_TEXT, panel);
}

void runs_show(const RunList *runs, App *app) {
    Text table = text_of("# heuristic  symmetry  implied   nodes  backtracks  solutions\n");
    for (int32_t i = 0; i < runs->count; i++) {
        const WatchedRun *run = &runs->at[i];
        const SolveOptions *options = &run->setup.search.options;
        if (compares(runs, i))
            text_format(
                &table, "%-9s  %-8s  %-7s  %6s  %10s  %9s\n", heuristic_name(options->heuristic),
                options->no_symmetry_breaking ? "off" : "on", options->no_implied ? "off" : "on",
                figure_name(run->figures.statistics.nodes, run->finished).text,
                figure_name(run->figures.statistics.backtracks, run->finished).text,
                figure_name(run->figures.solutions, run->finished).text);
    }
    text_add(&table, "\nA plus marks a run that was not watched to its end.\n");
    show_text(app, "Runs", table.bytes);
    text_free(&table);
}
