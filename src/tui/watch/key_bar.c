#include "tui/watch/key_bar.h"

#include "tui/widgets/keyline.h"

enum { ONE_KEY_LINE = 210, TWO_KEY_LINES = 16 };

static void add_playback_keys(const Playback *playback, KeyLine *line) {
    const bool searching = playback->setup.mode == WATCH_SEARCH;
    key_line_add(line, "watch.pause",
                 playback->playing || playback->sought != 0 ? "pause" : "play");
    key_line_add(line, "watch.step", "step");
    key_line_add(line, "watch.step-back", "back");
    key_line_add(line, "watch.finish", "finish");
    key_line_add(line, "watch.mode", searching ? "reasoning" : "search");
    if (searching) {
        key_line_add(line, "watch.tree", "tree");
        key_line_add(line, "watch.gallery", "gallery");
    }
    key_line_add(line, "watch.faster", "fast");
    key_line_add(line, "watch.slower", "slow");
    key_line_add(line, "watch.decision", searching ? "decision" : "suppose");
    key_line_add(line, "watch.conflict", "conflict");
    if (searching)
        key_line_add(line, "watch.solution", "solution");
}

static void add_run_keys(const Watch *watch, KeyLine *line) {
    const WatchSetup *setup = &watch->playback.setup;
    if (setup->mode == WATCH_SEARCH) {
        key_line_add(line, "watch.all", setup->search.all ? "one" : "all");
        key_line_add(line, "watch.heuristic", "heuristic");
        key_line_add(line, "watch.symmetry", "symmetry");
        key_line_add(line, "watch.implied", "implied");
        key_line_add(line, "watch.overlay", "view");
    }
    key_line_add(line, "watch.play", "take over");
    if (puzzle_has_progress(&watch->puzzle))
        key_line_add(line, "watch.fresh", setup->fresh ? "from your position" : "from scratch");
    key_line_add(line, "watch.export", "export");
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
    add_playback_keys(&watch->playback, two ? &upper : &line);
    add_run_keys(watch, &line);
    return two;
}
