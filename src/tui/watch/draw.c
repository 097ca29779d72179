/* The watch screen's picture. */
#include "tui/watch/watch.h"

#include "core/kind.h"
#include "core/numbers.h"
#include "tui/widgets/frame.h"

#include <inttypes.h>

enum { CAPTION_LINES = 3, TALL_CAPTION_LINES = 4, TALL_BODY = 30, WIDEST_CAPTION = 110 };
enum { LEAST_TREE_LINES = 4 };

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
    text_format(out, "%s ",
                watch->mode == MODE_SEARCH ? "The solver's own search: try, deduce, go back."
                                           : "The steps that a person would take.");
    text_format(out, "%s plays, %s takes one step, and %s shows the %s instead.",
                app_key_name(watch->app, "watch.pause").text,
                app_key_name(watch->app, "watch.step").text,
                app_key_name(watch->app, "watch.mode").text,
                watch->mode == MODE_SEARCH ? "reasoning" : "solver's search");
}

static void draw_caption(const Watch *watch, const Moment *moment, Canvas canvas) {
    const int32_t width = smaller(canvas.area.width - 2, WIDEST_CAPTION);
    Panel panel = {.canvas = canvas_part(canvas, (Rect){(canvas.area.width - width) / 2, 0, width,
                                                        canvas.area.height})};
    Text sentence = {0};
    if (moment == NULL) {
        describe_start(watch, &sentence);
        panel_item(&panel, GLYPH_POINTER, PAINT_TEXT, text_string(&sentence));
    } else {
        const EventKind look = moment->remarks.mistaken ? EVENT_CONFLICT : moment->kind;
        const char *heading = moment->remarks.heading;
        text_format(&sentence, "%s %s ", canvas_glyph(canvas, LOOKS[look].glyph),
                    heading != NULL ? heading : LOOKS[look].heading);
        canvas_text(panel.canvas, 0, panel.y++, LOOKS[look].paint, text_string(&sentence));
        panel_text(&panel, PAINT_TEXT, "%s", moment->sentence);
    }
    text_free(&sentence);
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
    panel_row(panel, state_name(watch), watch->playing ? PAINT_ACCENT : PAINT_TEXT, "%s",
              watch->speed->name);
}

static void draw_search(const Watch *watch, const Moment *moment, Panel *panel) {
    const Puzzle *puzzle = &watch->start;
    panel_row(panel, "Nodes", PAINT_TEXT, "%" PRId64, moment->statistics.nodes);
    panel_row(panel, "Backtracks", PAINT_TEXT, "%" PRId64, moment->statistics.backtracks);
    panel_row(panel, "Depth", PAINT_TEXT, "%d", moment->depth);
    if (goal_optimises(puzzle->goal) && moment->has_best)
        panel_row(panel, "Best so far", PAINT_GOOD, "%d %s%s", moment->best,
                  puzzle->kind->piece_name(puzzle), plural(moment->best));
    else if (goal_optimises(puzzle->goal))
        panel_row(panel, "Best so far", PAINT_FAINT, "none yet");
    panel_gap(panel);
    panel_heading(panel, "Decisions");
    const int32_t runs =
        smaller(runs_height(&watch->runs), larger(2, panel_room(panel) - LEAST_TREE_LINES - 1));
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
        const EventKind look = moment->remarks.mistaken ? EVENT_CONFLICT : moment->kind;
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

static void draw_keys(const Watch *watch, Canvas screen) {
    KeyLine line = frame_keys(watch->app, screen);
    const bool searching = watch->mode == MODE_SEARCH;
    const bool running = watch->playing || watch->sought != 0;
    key_line_add(&line, "watch.pause", running ? "pause" : "play");
    key_line_add(&line, "watch.step", "step");
    key_line_add(&line, "watch.faster", "faster");
    key_line_add(&line, "watch.mode", searching ? "reasoning" : "search");
    key_line_add(&line, "watch.play", "take over");
    if (searching)
        key_line_add(&line, "watch.heuristic", "heuristic");
    key_line_add(&line, "watch.step-back", "back");
    key_line_add(&line, "watch.slower", "slower");
    key_line_add(&line, "watch.decision", "decision");
    key_line_add(&line, "watch.conflict", "conflict");
    key_line_add(&line, "watch.solution", "solution");
    key_line_add(&line, "watch.finish", "finish");
    if (searching) {
        key_line_add(&line, "watch.symmetry", "symmetry");
        key_line_add(&line, "watch.implied", "implied");
    }
}

void watch_draw(void *self, Canvas screen) {
    Watch *watch = self;
    const Moment *moment = reel_moment(&watch->reel, watch->reel.current);
    Text corner = {0};
    text_format(&corner, "step %" PRId64, watch->reel.current);
    const Canvas body = frame_title(screen, "Watch", &watch->start, text_string(&corner));
    text_free(&corner);
    const Rect area = body.area;
    const int32_t lines = area.height >= TALL_BODY ? TALL_CAPTION_LINES + 1 : CAPTION_LINES + 1;
    const int32_t above = area.height - smaller(lines, area.height / 2);
    Scene scene = scene_new(&watch->reel.shown, NO_TOOL);
    if (moment != NULL)
        light_moment(moment, &scene);
    Panel panel =
        frame_board(canvas_part(body, (Rect){0, 0, area.width, above}), &watch->view, &scene);
    scene_free(&scene);
    draw_playback(watch, &panel);
    if (watch->mode == MODE_SEARCH)
        draw_search(watch, moment != NULL ? moment : &(Moment){0}, &panel);
    else
        draw_reasoning(watch, moment != NULL ? moment : &(Moment){0}, &panel);
    draw_caption(watch, moment,
                 canvas_part(body, (Rect){0, above, area.width, area.height - above}));
    draw_keys(watch, screen);
}
