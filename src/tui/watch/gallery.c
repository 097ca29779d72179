#include "tui/watch/gallery.h"

#include "core/hand.h"
#include "core/numbers.h"
#include "tui/view/view.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/keyline.h"

#include <inttypes.h>

typedef struct {
    App *app;
    Playback *playback;
    int32_t selected;

    /* Of the latest picture. */
    Rect area;
    Point pitch;
    Point fitting; /* how many across, and down */
} Gallery;

static Scene scene_of(const Gallery *gallery, int32_t index) {
    Puzzle solved = gallery->playback->start;
    solved.position = gallery->playback->solutions.at[index].position;
    return scene_new(&solved, NO_TOOL);
}

static GridView smallest_view(void) {
    return (GridView){.mode = CURSOR_HIDDEN, .zoom = 1, .bare = true};
}

static void lay_out(Gallery *gallery, Canvas canvas) {
    const GridView view = smallest_view();
    const Point room = {canvas.area.width, canvas.area.height};
    Scene scene = scene_of(gallery, 0);
    const Point size =
        view_fit(&view, &scene, canvas_part(canvas, (Rect){0, 0, room.x, room.y - 1})).size;
    scene_free(&scene);
    gallery->area = canvas.area;
    gallery->pitch = (Point){larger(size.x, 8) + 2, larger(size.y, 1) + 1};
    gallery->fitting =
        (Point){larger(1, (room.x + 2) / gallery->pitch.x), larger(1, room.y / gallery->pitch.y)};
}

static int32_t page_size(const Gallery *gallery) {
    return larger(1, gallery->fitting.x * gallery->fitting.y);
}

static int32_t first_shown(const Gallery *gallery) {
    return gallery->selected - gallery->selected % page_size(gallery);
}

static void draw_solution(const Gallery *gallery, int32_t index, Canvas canvas) {
    Text label = {0};
    text_format(&label, " %d ", index + 1);
    if (goal_optimises(gallery->playback->start.goal) && !gallery->playback->setup.search.all)
        text_format(&label, "with %d ", gallery->playback->solutions.at[index].value);
    canvas_text(canvas, 0, 0, index == gallery->selected ? PAINT_SELECTED : PAINT_FAINT,
                text_string(&label));
    text_free(&label);
    GridView view = smallest_view();
    Scene scene = scene_of(gallery, index);
    view_draw(&view, &scene,
              canvas_part(canvas, (Rect){0, 1, canvas.area.width, canvas.area.height}));
    scene_free(&scene);
}

static void draw(void *self, Canvas screen) {
    Gallery *gallery = self;
    const Playback *playback = gallery->playback;
    Text corner = {0};
    if (playback->solutions.count < playback->furthest.solutions)
        text_format(&corner, "the first %d of ", playback->solutions.count);
    text_format(&corner, "%" PRId64 " solution%s%s", playback->furthest.solutions,
                plural(playback->furthest.solutions), playback->finished ? "" : " so far");
    const Canvas body = frame_title(screen, "Gallery", &playback->start, text_string(&corner));
    text_free(&corner);
    const Canvas canvas = canvas_part(body, (Rect){1, 1, body.area.width - 2, body.area.height});
    lay_out(gallery, canvas);
    const int32_t first = first_shown(gallery);
    const Point pitch = gallery->pitch;
    for (int32_t i = 0; i < smaller(page_size(gallery), playback->solutions.count - first); i++)
        draw_solution(
            gallery, first + i,
            canvas_part(canvas, (Rect){i % gallery->fitting.x * pitch.x,
                                       i / gallery->fitting.x * pitch.y, pitch.x - 2, pitch.y}));
    KeyLine line = key_line_new(gallery->app, screen);
    key_line_add_text(&line, "Arrows", NO_KEY, "choose");
    key_line_add(&line, "watch.play", "visit");
    if (playback->solutions.count > page_size(gallery))
        key_line_add(&line, "move.page-down", "more");
    key_line_add(&line, "watch.gallery", "back");
}

static void move(void *self, Motion motion) {
    Gallery *gallery = self;
    const int32_t count = gallery->playback->solutions.count;
    const int32_t steps[MOTION_ZOOM_OUT + 1] = {[MOTION_RIGHT] = 1,
                                                [MOTION_LEFT] = -1,
                                                [MOTION_DOWN] = gallery->fitting.x,
                                                [MOTION_UP] = -gallery->fitting.x,
                                                [MOTION_PAGE_DOWN] = page_size(gallery),
                                                [MOTION_PAGE_UP] = -page_size(gallery),
                                                [MOTION_END] = count,
                                                [MOTION_START] = -count};
    gallery->selected = clamp(gallery->selected + steps[motion], 0, count - 1);
}

static void visit(Gallery *gallery, int32_t index) {
    if (index >= gallery->playback->solutions.count)
        return;
    playback_go_to(gallery->playback, gallery->playback->solutions.at[index].step);
    app_close(gallery->app, gallery);
}

static void click(Gallery *gallery, Point point) {
    const int32_t column = (point.x - gallery->area.x) / gallery->pitch.x;
    const int32_t row = (point.y - gallery->area.y) / gallery->pitch.y;
    if (column < gallery->fitting.x && row < gallery->fitting.y)
        visit(gallery, first_shown(gallery) + row * gallery->fitting.x + column);
}

static bool intercept(void *self, const UserEvent *event) {
    Gallery *gallery = self;
    if (event->kind == USER_PRESS && rect_holds(gallery->area, event->point))
        click(gallery, event->point);
    else if (app_event_is(gallery->app, event, "watch.play"))
        visit(gallery, gallery->selected);
    else if (app_event_is(gallery->app, event, "watch.gallery"))
        app_close(gallery->app, gallery);
    else
        return false;
    return true;
}

static const ScreenType GALLERY_SCREEN = {
    .draw = draw, .intercept = intercept, .move = move, .close = free};

void gallery_open(App *app, Playback *playback) {
    Gallery *gallery = NEW(Gallery, 1);
    *gallery = (Gallery){.app = app, .playback = playback};
    app_push(app, &GALLERY_SCREEN, gallery);
}
