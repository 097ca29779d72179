/* The watch screen's picture. */
#include "tui/watch/watch.h"

#include "core/kind.h"
#include "core/numbers.h"
#include "tui/term/measure.h"
#include "tui/widgets/frame.h"

#include <inttypes.h>

enum { CAPTION_LINES = 3, TALL_CAPTION_LINES = 5, TALL_BODY = 30, WIDEST_CAPTION = 110 };

Scene watch_scene(const Watch *watch) {
    Scene scene = scene_new(&watch->reel.shown, NO_TOOL);
    for (Spot *spot = scene.spots; spot < scene.spots + scene.width * scene.height; spot++)
        if (spot->figure == FIGURE_MARK && (spot->roles & ROLE_COVERED) != 0)
            spot->figure = FIGURE_NONE;
    return scene;
}

static void light_move(const Move *move, Role role, Scene *scene) {
    for (int32_t i = 0; i < move->count; i++)
        if (move->at[i].after != SYMBOL_EMPTY)
            scene->spots[move->at[i].cell].roles |= role;
}

static void light_moment(const Moment *moment, Scene *scene) {
    const bool fails = moment->kind == EVENT_CONFLICT || moment->remarks.mistaken;
    if (moment->kind == EVENT_SOLUTION || (moment->kind == EVENT_END && !fails))
        return;
    for (const Twig *twig = twig_at_depth(moment->twig, moment->depth); twig; twig = twig->parent)
        if (twig->site != NO_SITE)
            scene->spots[twig->site].roles |= ROLE_SUPPOSED;
    scene_add_role(scene, &moment->because,
                   moment->kind == EVENT_CONFLICT ? ROLE_ERROR : ROLE_EVIDENCE);
    scene_add_role(scene, &moment->focus, fails ? ROLE_ERROR : ROLE_HINT);
    if (moment->focus.count == 0)
        light_move(&moment->move, ROLE_HINT, scene);
}

static void describe_start(const Watch *watch, Text *out) {
    const bool searching = watch->mode == MODE_SEARCH;
    text_format(out, "Press %s to watch %s, or %s for %s.",
                app_key_name(watch->app, "watch.pause").text,
                searching ? "the solver try, deduce and go back" : "the steps a person would take",
                app_key_name(watch->app, "watch.mode").text,
                searching ? "the steps a person would take" : "the solver's own search");
}

/* The sentence runs on from its heading, which is then drawn again in its colour. */
static void draw_caption(const Watch *watch, const Moment *moment, Canvas canvas) {
    const int32_t width = smaller(canvas.area.width - 2, WIDEST_CAPTION);
    const Rect area = {(canvas.area.width - width) / 2, 0, width, canvas.area.height};
    Panel panel = {.canvas = canvas_part(canvas, area)};
    const MomentLook look =
        moment != NULL ? moment_look(moment) : (MomentLook){"Ready", GLYPH_POINTER, PAINT_ACCENT};
    Text heading = {0};
    Text caption = {0};
    text_format(&heading, "%s %s", canvas_glyph(canvas, look.glyph), look.heading);
    text_format(&caption, "%s  ", text_string(&heading));
    if (moment != NULL)
        text_add(&caption, moment->sentence);
    else
        describe_start(watch, &caption);
    const int32_t top = panel.y = wrapped_height(text_string(&caption), width) < area.height;
    panel_text(&panel, PAINT_TEXT, "%s", text_string(&caption));
    canvas_text(panel.canvas, 0, top, look.paint, text_string(&heading));
    text_free(&heading);
    text_free(&caption);
}

static const char *state_name(const Watch *watch) {
    if (watch_has_ended(watch))
        return "At the end";
    if (watch->sought != 0)
        return "Running on";
    if (watch->owed > 0)
        return "Thinking";
    return watch->playing ? "Playing" : "Paused";
}

static void draw_board_and_panel(Watch *watch, const Moment *moment, Canvas canvas) {
    Scene scene = watch_scene(watch);
    light_moment(moment, &scene);
    Panel panel = frame_board(canvas, &watch->view, &scene);
    scene_free(&scene);
    watch_draw_sidebar(watch, moment, &panel);
}

void watch_draw(void *self, Canvas screen) {
    Watch *watch = self;
    const Moment *moment = reel_moment(&watch->reel, watch->reel.current);
    Text corner = {0};
    text_format(&corner, "%s, step %" PRId64, state_name(watch), watch->reel.current);
    const Canvas body = frame_title(screen, "Watch", &watch->start, text_string(&corner));
    text_free(&corner);
    const int32_t width = body.area.width;
    const int32_t height = body.area.height - watch_draw_keys(watch, screen);
    const int32_t lines =
        smaller(height >= TALL_BODY ? TALL_CAPTION_LINES : CAPTION_LINES, height / 2);
    draw_board_and_panel(watch, moment != NULL ? moment : &(Moment){0},
                         canvas_part(body, (Rect){0, 0, width, height - lines}));
    draw_caption(watch, moment, canvas_part(body, (Rect){0, height - lines, width, lines}));
}
