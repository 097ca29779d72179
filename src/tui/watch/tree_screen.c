/* Each leaf has a place of its own along the width, and each decision stands over its first leaf.
 * Where the leaves outnumber the columns they share them, until the watcher zooms in. */
#include "tui/watch/tree_screen.h"

#include "core/numbers.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/keyline.h"

#include <inttypes.h>
#include <math.h>

enum { WIDEST_PITCH = 9, LABELLED_PITCH = 8, CAPTION_LINES = 3 };

typedef struct {
    App *app;
    Playback *playback;
    const TreeNode *nodes;
    int32_t count;
    int32_t *places; /* by node: how many leaves come before it */
    int32_t leaves;
    int32_t levels;
    int32_t selected;
    int32_t zoom; /* doublings */

    /* Of the latest picture. */
    Canvas canvas;
    double pitch; /* columns to a leaf */
    int32_t row_pitch;
    Point scroll;
} TreeScreen;

static Point point_of(const TreeScreen *screen, int32_t node) {
    return (Point){(int32_t)(screen->places[node] * screen->pitch) - screen->scroll.x,
                   screen->nodes[node].level * screen->row_pitch - screen->scroll.y};
}

static int32_t scroll_to(int32_t at, int32_t whole, int32_t room) {
    return clamp(at - room / 2, 0, larger(0, whole - room));
}

static void lay_out(TreeScreen *screen, Canvas canvas) {
    const double fitted = (double)canvas.width / screen->leaves;
    screen->canvas = canvas;
    screen->pitch = fmin(ldexp(fitted >= 1 ? floor(fitted) : fitted, screen->zoom), WIDEST_PITCH);
    screen->row_pitch = 2 * screen->levels - 1 <= canvas.height ? 2 : 1;
    screen->scroll = (Point){0, 0};
    const Point at = point_of(screen, screen->selected);
    screen->scroll =
        (Point){scroll_to(at.x, (int32_t)(screen->leaves * screen->pitch), canvas.width),
                screen->row_pitch > 1 ? 0 : scroll_to(at.y, screen->levels, canvas.height)};
}

static void draw_edges(const TreeScreen *screen) {
    const Canvas canvas = screen->canvas;
    int32_t *drawn_to = NEW(int32_t, screen->levels);
    for (int32_t node = 1; node < screen->count; node++) {
        const Point at = point_of(screen, node);
        const Point parent = point_of(screen, screen->nodes[node].parent);
        int32_t *from = &drawn_to[screen->nodes[node].level];
        for (*from = larger(*from, parent.x); *from < smaller(at.x, canvas.width); ++*from)
            canvas_put_glyph(canvas, *from, at.y, PAINT_RULE, GLYPH_HORIZONTAL);
        if (screen->nodes[node].parent == node - 1 && screen->row_pitch > 1)
            canvas_put_glyph(canvas, at.x, at.y - 1, PAINT_RULE, GLYPH_VERTICAL);
    }
    free(drawn_to);
}

static EventLook look_of(const TreeNode *node) {
    if (node->kind != EVENT_DECISION)
        return event_look(node->kind, (Remarks){0});
    return (EventLook){"Decision", node->folded ? GLYPH_ELLIPSIS : GLYPH_BULLET,
                       node->has_solution ? PAINT_GOOD : PAINT_FAINT};
}

static void draw_node(const TreeScreen *screen, int32_t index, Paint paint) {
    const TreeNode *node = &screen->nodes[index];
    const Point at = point_of(screen, index);
    const bool labelled = screen->pitch >= LABELLED_PITCH && node->kind == EVENT_DECISION;
    if (at.x >= 0 && at.x < screen->canvas.width)
        canvas_text(screen->canvas, at.x, at.y, paint,
                    labelled ? node->label : canvas_glyph(screen->canvas, look_of(node).glyph));
}

/* Where nodes share a column, those drawn later win: solutions, and then the chosen branch. */
static void draw_nodes(const TreeScreen *screen) {
    for (int32_t pass = 0; pass < 2; pass++)
        for (int32_t node = 0; node < screen->count; node++)
            if (screen->nodes[node].has_solution == (pass == 1))
                draw_node(screen, node, look_of(&screen->nodes[node]).paint);
    for (int32_t node = screen->selected; node != NO_NODE; node = screen->nodes[node].parent)
        draw_node(screen, node, node == screen->selected ? PAINT_SELECTED : PAINT_ACCENT);
}

static Phrase describe_selected(const TreeScreen *screen) {
    const TreeNode *node = &screen->nodes[screen->selected];
    if (screen->selected == ROOT_NODE)
        return phrase("The start.");
    const bool decides = node->kind == EVENT_DECISION;
    const Phrase outcome = phrase(": %" PRId64 " node%s, %s", node->size, plural(node->size),
                                  node->has_solution ? "with a solution" : "and no solution");
    const LoggedEvent *logged = log_at(&screen->playback->log, node->step);
    return phrase("%s%s%s, at step %" PRId64 "%s.%s %s", look_of(node).heading, decides ? " " : "",
                  node->label, node->step, decides && node->end_step != 0 ? outcome.text : "",
                  node->folded ? " Its smallest branches are left out." : "",
                  logged != NULL ? logged->event.sentence : "");
}

static void draw_keys(App *app, Canvas canvas) {
    KeyLine line = key_line_new(app, canvas);
    key_line_add_text(&line, "Arrows", "choose");
    key_line_add(&line, "watch.play", "visit");
    key_line_add(&line, "move.zoom-in", "zoom in");
    key_line_add(&line, "move.zoom-out", "out");
    key_line_add(&line, "watch.tree", "back");
}

static void draw(void *self, Canvas canvas) {
    TreeScreen *screen = self;
    const int64_t nodes = screen->playback->furthest.statistics.nodes;
    const Phrase corner = phrase("%" PRId64 " node%s%s", nodes, plural(nodes),
                                 screen->playback->finished ? "" : " so far");
    const Canvas body = frame_title(canvas, "Tree", &screen->playback->start, corner.text);
    const int32_t height = body.height - CAPTION_LINES;
    lay_out(screen, canvas_part(body, 1, 1, body.width - 2, height - 1));
    draw_edges(screen);
    draw_nodes(screen);

    Panel caption = {canvas_part(body, 1, height, body.width - 2, CAPTION_LINES), 0};
    panel_paragraph(&caption, PAINT_TEXT, describe_selected(screen).text);
    draw_keys(screen->app, canvas);
}

/* The next node of the same level in this direction; or, with `furthest`, the last. */
static int32_t along_level(const TreeScreen *screen, int32_t direction, bool furthest) {
    int32_t found = screen->selected;
    for (int32_t node = found + direction;
         node >= 0 && node < screen->count && (furthest || found == screen->selected);
         node += direction)
        if (screen->nodes[node].level == screen->nodes[found].level)
            found = node;
    return found;
}

static void move(void *self, Motion motion) {
    TreeScreen *screen = self;
    const int32_t node = screen->selected;
    if (motion == MOTION_UP && node != ROOT_NODE)
        screen->selected = screen->nodes[node].parent;
    else if (motion == MOTION_DOWN)
        screen->selected += node + 1 < screen->count && screen->nodes[node + 1].parent == node;
    else if (motion == MOTION_RIGHT || motion == MOTION_END)
        screen->selected = along_level(screen, 1, motion == MOTION_END);
    else if (motion == MOTION_LEFT || motion == MOTION_START)
        screen->selected = along_level(screen, -1, motion == MOTION_START);
    else if (motion == MOTION_ZOOM_IN)
        screen->zoom += screen->pitch < WIDEST_PITCH;
    else if (motion == MOTION_ZOOM_OUT)
        screen->zoom -= screen->zoom > 0;
}

static void visit(TreeScreen *screen) {
    playback_go_to(screen->playback, screen->nodes[screen->selected].step);
    app_close(screen->app, screen);
}

/* A click chooses the nearest node of its row, and a second one visits it. */
static void click(TreeScreen *screen, Point point) {
    const Point at = {point.x - screen->canvas.x, point.y - screen->canvas.y};
    int32_t nearest = NO_NODE;
    for (int32_t node = 0; node < screen->count; node++)
        if (point_of(screen, node).y == at.y && point_of(screen, node).x <= at.x)
            nearest = node;
    if (nearest == screen->selected)
        visit(screen);
    else if (nearest != NO_NODE)
        screen->selected = nearest;
}

static bool intercept(void *self, const UserEvent *event) {
    TreeScreen *screen = self;
    if (event->kind == USER_PRESS && canvas_holds(screen->canvas, event->point))
        click(screen, event->point);
    else if (app_event_is(screen->app, event, "watch.play"))
        visit(screen);
    else if (app_event_is(screen->app, event, "watch.tree"))
        app_close(screen->app, screen);
    else
        return false;
    return true;
}

static void explain(const void *self, Text *out) {
    (void)self;
    text_add(out,
             "# The search tree\n"
             "Each dot is a decision. Its first branch hangs beneath it, and the later ones "
             "follow to the right. A cross is a conflict or a bound, a star is a solution, and "
             "green decisions led to one. Choose any node, and press Enter to see the board "
             "at that step.\n");
}

static void close_screen(void *self) {
    TreeScreen *screen = self;
    free(screen->places);
    free(screen);
}

static const ScreenType TREE_SCREEN = {
    .draw = draw, .intercept = intercept, .move = move, .explain = explain, .close = close_screen};

void tree_screen_open(App *app, Playback *playback) {
    const SearchTree *tree = &playback->tree;
    TreeScreen *screen = NEW(TreeScreen, 1);
    *screen = (TreeScreen){.app = app,
                           .playback = playback,
                           .nodes = tree->nodes.at,
                           .count = tree->nodes.count,
                           .places = NEW(int32_t, tree->nodes.count),
                           .selected =
                               tree_decision_at(tree, playback->log.current,
                                                log_current(&playback->log)->event.figures.depth)};
    for (int32_t node = 0; node < screen->count; node++) {
        screen->places[node] = screen->leaves;
        screen->leaves += node + 1 == screen->count || screen->nodes[node + 1].parent != node;
        screen->levels = larger(screen->levels, screen->nodes[node].level + 1);
    }
    app_push(app, &TREE_SCREEN, screen);
}
