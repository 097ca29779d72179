/* The watch screen's picture. */
#include "tui/watch/watch.h"

#include "core/kind.h"
#include "core/numbers.h"
#include "tui/term/measure.h"
#include "tui/widgets/frame.h"

#include <inttypes.h>

enum { CAPTION_LINES = 3, TALL_CAPTION_LINES = 5, TALL_BODY = 30, WIDEST_CAPTION = 110 };
enum { LEAST_TREE_LINES = 4, TWO_COLUMN_PANEL = 34, ONE_KEY_LINE = 170, TWO_KEY_LINES = 16 };

static const struct {
    const char *heading;
    Glyph glyph;
    Paint paint;
} LOOKS[] = {
    [EVENT_DECISION] = {"Decision", GLYPH_POINTER, PAINT_ACCENT},
    [EVENT_PROPAGATION] = {"Propagation", GLYPH_RIGHT, PAINT_STRONG},
    [EVENT_CONFLICT] = {"Conflict", GLYPH_CROSS, PAINT_BAD},
    [EVENT_BOUND] = {"Bound", GLYPH_CROSS, PAINT_WARNING},
    [EVENT_BACKTRACK] = {"Backtrack", GLYPH_LEFT, PAINT_WARNING},
    [EVENT_SOLUTION] = {"Solution", GLYPH_STAR, PAINT_GOOD},
    [EVENT_END] = {"Finished", GLYPH_TICK, PAINT_GOOD},
};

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
            scene->spots[move->at[i].cell].roles |= (uint16_t)role;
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

static EventKind look_of(const Moment *moment) {
    return moment->remarks.mistaken ? EVENT_CONFLICT : moment->kind;
}

/* The sentence runs on from its heading, which is then drawn again in its colour. */
static void draw_caption(const Watch *watch, const Moment *moment, Canvas canvas) {
    const int32_t width = smaller(canvas.area.width - 2, WIDEST_CAPTION);
    const Rect area = {(canvas.area.width - width) / 2, 0, width, canvas.area.height};
    Panel panel = {.canvas = canvas_part(canvas, area)};
    const EventKind look = moment != NULL ? look_of(moment) : EVENT_DECISION;
    const char *name = moment != NULL ? moment->remarks.heading : "Ready";
    Text heading = {0};
    Text caption = {0};
    text_format(&heading, "%s %s", canvas_glyph(canvas, LOOKS[look].glyph),
                name != NULL ? name : LOOKS[look].heading);
    text_format(&caption, "%s  ", text_string(&heading));
    if (moment != NULL)
        text_add(&caption, moment->sentence);
    else
        describe_start(watch, &caption);
    const int32_t top = panel.y = wrapped_height(text_string(&caption), width) < area.height;
    panel_text(&panel, PAINT_TEXT, "%s", text_string(&caption));
    canvas_text(panel.canvas, 0, top, LOOKS[look].paint, text_string(&heading));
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
        const EventKind look = look_of(moment);
        const int32_t x = 2 * larger(0, moment->depth - (moment->kind == EVENT_DECISION));
        canvas_text(panel->canvas, x, panel->y, is_current ? LOOKS[look].paint : PAINT_FAINT,
                    canvas_glyph(panel->canvas, LOOKS[look].glyph));
        canvas_fitted(panel->canvas, (Point){x + 2, panel->y++}, panel->canvas.area.width - x - 2,
                      canvas_style(panel->canvas, is_current ? PAINT_STRONG : PAINT_FAINT),
                      moment->label);
    }
}

static void draw_reasoning(const Watch *watch, const Moment *moment, Panel *panel) {
    const Difficulty hardest = moment->remarks.hardest;
    panel_row(panel, "Steps", PAINT_TEXT, "%" PRId64, moment->statistics.propagations);
    panel_row(panel, "Suppositions", PAINT_TEXT, "%" PRId64, moment->statistics.nodes);
    panel_row(panel, "Hardest so far", PAINT_TEXT, "%s",
              hardest != DIFFICULTY_UNKNOWN ? difficulty_name(hardest) : "-");
    panel_gap(panel);
    panel_heading(panel, "Latest steps");
    draw_recent_steps(&watch->reel, panel);
}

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

/* Returns how many lines it took besides the usual one. */
static int32_t draw_keys(const Watch *watch, Canvas screen) {
    const Rect area = screen.area;
    const bool two = area.width < ONE_KEY_LINE && area.height >= TWO_KEY_LINES;
    KeyLine line = frame_keys(watch->app, screen);
    KeyLine upper = line;
    if (two)
        upper = frame_dialog_keys(watch->app,
                                  canvas_part(screen, (Rect){0, 0, area.width, area.height - 1}));
    add_playback_keys(watch, two ? &upper : &line);
    add_run_keys(watch, &line);
    return two;
}

static void draw_board_and_panel(Watch *watch, const Moment *moment, Canvas canvas) {
    Scene scene = watch_scene(watch);
    light_moment(moment, &scene);
    Panel panel = frame_board(canvas, &watch->view, &scene);
    scene_free(&scene);
    draw_playback(watch, &panel);
    if (watch->mode == MODE_SEARCH)
        draw_search(watch, moment, &panel);
    else
        draw_reasoning(watch, moment, &panel);
}

void watch_draw(void *self, Canvas screen) {
    Watch *watch = self;
    const Moment *moment = reel_moment(&watch->reel, watch->reel.current);
    Text corner = {0};
    text_format(&corner, "%s, step %" PRId64, state_name(watch), watch->reel.current);
    const Canvas body = frame_title(screen, "Watch", &watch->start, text_string(&corner));
    text_free(&corner);
    const int32_t width = body.area.width;
    const int32_t height = body.area.height - draw_keys(watch, screen);
    const int32_t lines =
        smaller(height >= TALL_BODY ? TALL_CAPTION_LINES : CAPTION_LINES, height / 2);
    draw_board_and_panel(watch, moment != NULL ? moment : &(Moment){0},
                         canvas_part(body, (Rect){0, 0, width, height - lines}));
    draw_caption(watch, moment, canvas_part(body, (Rect){0, height - lines, width, lines}));
}
