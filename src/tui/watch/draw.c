#include "tui/watch/draw.h"

#include "core/kind.h"
#include "core/numbers.h"
#include "tui/term/measure.h"
#include "tui/watch/key_bar.h"
#include "tui/watch/sidebar.h"
#include "tui/widgets/frame.h"

#include <inttypes.h>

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
    const int32_t cells = scene.width * scene.height;
    for (int32_t cell = 0; cell < cells && watch->playback.setup.mode == WATCH_SEARCH; cell++)
        if (scene.spots[cell].figure == FIGURE_NONE)
            scene.spots[cell].candidates = (uint8_t)log->domains.at[cell];
    if (watch->overlay == OVERLAY_STEP)
        light_step(&watch->playback, &scene);
    else if (watch->overlay == OVERLAY_BOUND)
        scene_add_role(&scene, log_current(log)->event.evidence, ROLE_EVIDENCE);
    else
        for (Site site = 0; site < (scene.has_vertices ? log->weights.width : cells); site++)
            scene.spots[site].heat = (uint8_t)log->weights.at[site];
    return scene;
}

static void describe_start(const Watch *watch, Text *out) {
    const bool searching = watch->playback.setup.mode == WATCH_SEARCH;
    if (watch->introduction.length > 0) {
        text_add(out, text_string(&watch->introduction));
        return;
    }
    text_format(out, "Press %s to watch %s, or %s for %s.",
                app_key_name(watch->app, "watch.pause").text,
                searching ? "the solver try, deduce and go back" : "the steps a person would take",
                app_key_name(watch->app, "watch.mode").text,
                searching ? "the steps a person would take" : "the solver's own search");
}

/* The sentence runs on from its heading, which is then drawn again in its colour. */
static void draw_caption(const Watch *watch, Canvas canvas) {
    const EventLog *log = &watch->playback.log;
    const int32_t width = smaller(canvas.area.width - 2, WIDEST_CAPTION);
    const Rect area = {(canvas.area.width - width) / 2, 0, width, canvas.area.height};
    Panel panel = {.canvas = canvas_part(canvas, area)};
    const EventLook look = log->current > 0
                               ? event_look(log_current(log)->event.kind, log_current(log)->remarks)
                               : (EventLook){"Ready", GLYPH_POINTER, PAINT_ACCENT};
    Text heading = {0};
    Text caption = {0};
    text_format(&heading, "%s %s", canvas_glyph(canvas, look.glyph), look.heading);
    text_format(&caption, "%s  ", text_string(&heading));
    if (log->current > 0)
        text_add(&caption, log_current(log)->event.sentence);
    else
        describe_start(watch, &caption);
    const int32_t top = panel.y = wrapped_height(text_string(&caption), width) < area.height;
    panel_text(&panel, PAINT_TEXT, "%s", text_string(&caption));
    canvas_text(panel.canvas, 0, top, look.paint, text_string(&heading));
    text_free(&heading);
    text_free(&caption);
}

static const char *state_name(const Playback *playback) {
    if (playback_has_ended(playback))
        return "At the end";
    if (playback->sought != 0)
        return "Running on";
    if (playback->owed > 0)
        return "Thinking";
    return playback->playing ? "Playing" : "Paused";
}

/* Takes so many lines from the bottom of a canvas. */
static Canvas cut_bottom(Canvas *canvas, int32_t lines) {
    const Rect area = canvas->area;
    lines = smaller(lines, area.height / 2);
    const Canvas bottom = canvas_part(*canvas, (Rect){0, area.height - lines, area.width, lines});
    canvas->area.height -= lines;
    return bottom;
}

/* The caption runs beneath the board, unless the board needs those lines: then it joins the panel.
 */
static void draw_body(Watch *watch, Canvas body) {
    Scene scene = lit_scene(watch);
    Canvas upper = body;
    Canvas caption =
        cut_bottom(&upper, body.area.height >= TALL_BODY ? TALL_CAPTION_LINES : CAPTION_LINES);
    const bool beside = frame_gains_by(body, upper, &watch->view, &scene);
    Panel panel = frame_board(beside ? body : upper, &watch->view, &scene);
    if (beside) {
        caption = cut_bottom(&panel.canvas, NARROW_CAPTION_LINES);
        caption.area.x--; /* it keeps a margin of its own */
        caption.area.width += 2;
    }
    sidebar_draw_watch(watch, &scene, &panel);
    scene_free(&scene);
    draw_caption(watch, caption);
}

void watch_draw(Watch *watch, Canvas screen) {
    const Playback *playback = &watch->playback;
    const Site site = event_site(&log_current(&playback->log)->event);
    if (watch->viewed != playback->log.current && site != NO_SITE)
        view_go_to(&watch->view, &playback->start.position, site);
    watch->viewed = playback->log.current;
    Text corner = {0};
    text_format(&corner, "%s, step %" PRId64, state_name(playback), playback->log.current);
    const Canvas body = frame_title(screen, "Watch", &watch->puzzle, text_string(&corner));
    text_free(&corner);
    const int32_t height = body.area.height - watch_draw_keys(watch, screen);
    draw_body(watch, canvas_part(body, (Rect){0, 0, body.area.width, height}));
}
