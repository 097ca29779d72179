#include "tui/watch/draw.h"

#include "core/numbers.h"
#include "tui/term/measure.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/keyline.h"

#include <inttypes.h>

enum { ONE_KEY_LINE = 210, TWO_KEY_LINES = 16 };

static void add_playback_keys(const Playback *playback, KeyLine *line) {
    const bool searching = playback->setup.mode == WATCH_SEARCH;
    key_line_add(line, "watch.pause",
                 playback->playing || playback->seeking != 0 ? "pause" : "play");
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

/* Returns how many lines it took besides the usual one. */
static int32_t draw_keys(const Watch *watch, Canvas screen) {
    const bool two = screen.width < ONE_KEY_LINE && screen.height >= TWO_KEY_LINES;
    KeyLine line = key_line_new(watch->app, screen);
    KeyLine upper = line;
    if (two)
        upper =
            key_line_blank(watch->app, canvas_part(screen, 0, 0, screen.width, screen.height - 1));
    add_playback_keys(&watch->playback, two ? &upper : &line);
    add_run_keys(watch, &line);
    return two;
}

enum {
    CAPTION_LINES = 3,
    TALL_CAPTION_LINES = 5,
    NARROW_CAPTION_LINES = 7,
    TALL_BODY = 30,
    WIDEST_CAPTION = 110
};

Scene watch_scene(const Puzzle *shown) {
    Scene scene = scene_new(shown, NO_TOOL);
    for (Spot *spot = scene.spots; spot < scene.spots + scene.width * scene.height; spot++)
        if (spot->figure == FIGURE_MARK && (spot->roles & ROLE_COVERED) != 0)
            spot->figure = FIGURE_NONE;
    return scene;
}

static void light_focus(const Event *event, const Grid *position, bool fails, Scene *scene) {
    for (int32_t i = 0; i < event->focus->count; i++) {
        const int32_t cell = event->focus->at[i];
        const bool is_empty =
            position->at[cell] == SYMBOL_EMPTY || position->at[cell] == SYMBOL_MARK;
        scene->spots[cell].roles |= fails ? ROLE_ERROR : is_empty ? ROLE_HINT_EMPTY : ROLE_HINT;
    }
}

static void light_step(const Playback *playback, Scene *scene) {
    const LoggedEvent *logged = log_current(&playback->log);
    const Event *event = &logged->event;
    const bool fails = event->kind == EVENT_CONFLICT || logged->remarks.mistaken;
    if (event->kind == EVENT_SOLUTION || (event->kind == EVENT_END && !fails))
        return;
    const TreeNode *nodes = playback->tree.nodes.at;
    for (int32_t i = tree_decision_at(&playback->tree, playback->log.current, event->figures.depth);
         i != NO_NODE; i = nodes[i].parent)
        if (nodes[i].site != NO_SITE)
            scene->spots[nodes[i].site].roles |= ROLE_SUPPOSED;
    scene_add_role(scene, event->because,
                   event->kind == EVENT_CONFLICT ? ROLE_ERROR : ROLE_EVIDENCE);
    light_focus(event, &playback->log.shown.position, fails, scene);
}

static Scene lit_scene(const Watch *watch) {
    const EventLog *log = &watch->playback.log;
    Scene scene = watch_scene(&log->shown);

    for (int32_t cell = 0;
         cell < scene.width * scene.height && watch->playback.setup.mode == WATCH_SEARCH; cell++)
        if (scene.spots[cell].figure == FIGURE_NONE)
            scene.spots[cell].candidates = (uint8_t)log->domains.at[cell];
    if (watch->overlay == OVERLAY_STEP)
        light_step(&watch->playback, &scene);
    else if (watch->overlay == OVERLAY_BOUND)
        scene_add_role(&scene, log_current(log)->event.evidence, ROLE_EVIDENCE);
    else
        for (Site site = 0; site < scene_site_count(&scene); site++)
            scene.spots[site].heat = (uint8_t)log->weights.at[site];
    return scene;
}

static Phrase opening_words(const Watch *watch) {
    const bool searching = watch->playback.setup.mode == WATCH_SEARCH;
    if (watch->introduction.text[0] != '\0')
        return watch->introduction;
    return app_phrase(watch->app, "Press {watch.pause} to watch %s, or {watch.mode} for %s.",
                      searching ? "the solver try, deduce and go back"
                                : "the steps a person would take",
                      searching ? "the steps a person would take" : "the solver's own search");
}

/* The sentence runs on from its heading, which is then drawn again in its colour. */
static void draw_caption(const Watch *watch, Canvas canvas) {
    const LoggedEvent *logged = log_current(&watch->playback.log);
    const bool begun = watch->playback.log.current > 0;
    const EventLook look = begun ? event_look(logged->event.kind, logged->remarks)
                                 : (EventLook){"Ready", GLYPH_POINTER, PAINT_ACCENT};
    const Phrase heading = phrase("%s %s", canvas_glyph(canvas, look.glyph), look.heading);
    const Phrase caption =
        phrase("%s  %s", heading.text, begun ? logged->event.sentence : opening_words(watch).text);
    const int32_t width = smaller(canvas.width - 2, WIDEST_CAPTION);
    const Canvas middle = canvas_part(canvas, (canvas.width - width) / 2, 0, width, canvas.height);
    const int32_t top = wrapped_height(caption.text, width) < canvas.height;
    panel_paragraph(&(Panel){middle, top}, PAINT_TEXT, caption.text);
    canvas_text(middle, 0, top, look.paint, heading.text);
}

static const char *state_name(const Playback *playback) {
    if (playback_has_ended(playback))
        return "At the end";
    if (playback->seeking != 0)
        return "Running on";
    if (playback->pending > 0)
        return "Thinking";
    return playback->playing ? "Playing" : "Paused";
}

/* Takes so many lines from the bottom of a canvas. */
static Canvas cut_bottom(Canvas *canvas, int32_t lines) {
    lines = smaller(lines, canvas->height / 2);
    const Canvas bottom = canvas_part(*canvas, 0, canvas->height - lines, canvas->width, lines);
    canvas->height -= lines;
    return bottom;
}

/* The caption runs beneath the board, unless the board needs those lines: then it joins the panel.
 */
static void draw_body(Watch *watch, Canvas body) {
    Scene scene = lit_scene(watch);
    Canvas upper = body;
    Canvas caption =
        cut_bottom(&upper, body.height >= TALL_BODY ? TALL_CAPTION_LINES : CAPTION_LINES);
    const bool beside = frame_gains_by(body, upper, &watch->view, &scene);
    Panel panel = frame_board(beside ? body : upper, &watch->view, &scene);
    if (beside) {
        caption = cut_bottom(&panel.canvas, NARROW_CAPTION_LINES);
        caption.x--; /* it keeps a margin of its own */
        caption.width += 2;
    }
    sidebar_draw_watch(watch, &scene, &panel);
    scene_free(&scene);
    draw_caption(watch, caption);
}

void watch_draw(void *self, Canvas screen) {
    Watch *watch = self;
    const Playback *playback = &watch->playback;
    const Site site = event_site(&log_current(&playback->log)->event);
    if (watch->viewed != playback->log.current && site != NO_SITE)
        view_go_to(&watch->view, &playback->start.position, site);
    watch->viewed = playback->log.current;
    const Phrase corner = phrase("%s, step %" PRId64, state_name(playback), playback->log.current);
    const Canvas body = frame_title(screen, "Watch", &watch->puzzle, corner.text);
    const int32_t height = body.height - draw_keys(watch, screen);
    draw_body(watch, canvas_part(body, 0, 0, body.width, height));
}
