/* The keys on show, the most useful first. */
#include "tui/watch/watch.h"

#include "tui/widgets/keyline.h"

enum { ONE_KEY_LINE = 170, TWO_KEY_LINES = 16 };

static void add_playback_keys(const Watch *watch, KeyLine *line) {
    key_line_add(line, "watch.pause", watch->playing || watch->sought != 0 ? "pause" : "play");
    key_line_add(line, "watch.step", "step");
    key_line_add(line, "watch.step-back", "back");
    key_line_add(line, "watch.faster", "fast");
    key_line_add(line, "watch.slower", "slow");
    key_line_add(line, "watch.decision", watch->mode == MODE_SEARCH ? "decision" : "suppose");
    key_line_add(line, "watch.conflict", "conflict");
    key_line_add(line, "watch.solution", "solution");
    key_line_add(line, "watch.finish", "finish");
}

static void add_run_keys(const Watch *watch, KeyLine *line) {
    key_line_add(line, "watch.mode", watch->mode == MODE_SEARCH ? "reasoning" : "search");
    key_line_add(line, "watch.play", "take over");
    if (watch->mode == MODE_SEARCH) {
        key_line_add(line, "watch.heuristic", "heuristic");
        key_line_add(line, "watch.symmetry", "symmetry");
        key_line_add(line, "watch.implied", "implied");
    }
    if (puzzle_has_progress(&watch->start))
        key_line_add(line, "watch.fresh",
                     watch->setup.fresh ? "from your position" : "from scratch");
    key_line_add(line, "watch.restart", "restart");
    key_line_add(line, "watch.edit", "edit");
}

int32_t watch_draw_keys(const Watch *watch, Canvas screen) {
    const Rect area = screen.area;
    const bool two = area.width < ONE_KEY_LINE && area.height >= TWO_KEY_LINES;
    KeyLine line = key_line_new(watch->app, screen);
    KeyLine upper = line;
    if (two)
        upper = key_line_blank(watch->app,
                               canvas_part(screen, (Rect){0, 0, area.width, area.height - 1}));
    add_playback_keys(watch, two ? &upper : &line);
    add_run_keys(watch, &line);
    return two;
}
