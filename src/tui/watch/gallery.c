#include "tui/watch/gallery.h"

#include "core/numbers.h"
#include "tui/view/view.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/keyline.h"
#include "tui/widgets/list.h"

#include <inttypes.h>

typedef struct {
    App *app;
    Playback *playback;
    int32_t selected;
    int32_t across; /* how many fit in the latest picture's width, and in all of it */
    int32_t page;
} Gallery;

enum { SPACING = 2 };

static const GridView SMALLEST = {.mode = CURSOR_HIDDEN, .zoom = 1, .bare = true};

static Scene scene_of(const Playback *playback, int32_t index) {
    const Puzzle solved = puzzle_with(&playback->start, &playback->solutions.at[index].position);
    return scene_new(&solved, NO_TOOL);
}

static void draw_solution(const Gallery *gallery, int32_t index, Canvas canvas) {
    const Playback *playback = gallery->playback;
    const Phrase label = playback_optimises(playback) ? phrase(" %d with %d ", index + 1,
                                                               playback->solutions.at[index].value)
                                                      : phrase(" %d ", index + 1);
    canvas_text(canvas, 0, 0, index == gallery->selected ? PAINT_SELECTED : PAINT_FAINT,
                label.text);
    GridView view = SMALLEST;
    Scene scene = scene_of(playback, index);
    view_draw(&view, &scene, canvas_part(canvas, 0, 1, canvas.width, canvas.height));
    scene_free(&scene);
}

static void draw_page(Gallery *gallery, Canvas canvas) {
    Scene scene = scene_of(gallery->playback, 0);
    const Point size =
        view_fit(&SMALLEST, &scene, canvas_part(canvas, 0, 0, canvas.width, canvas.height - 1))
            .size;
    scene_free(&scene);
    const Point pitch = {larger(size.x, 8) + SPACING, larger(size.y, 1) + 1};
    const int32_t across = gallery->across = larger(1, (canvas.width + SPACING) / pitch.x);
    const int32_t page = gallery->page = across * larger(1, canvas.height / pitch.y);
    const int32_t first = gallery->selected / page * page;
    for (int32_t i = 0; i < smaller(page, gallery->playback->solutions.count - first); i++) {
        const Canvas slot =
            canvas_part(canvas, i % across * pitch.x, i / across * pitch.y, pitch.x, pitch.y);
        draw_solution(gallery, first + i, canvas_part(slot, 0, 0, pitch.x - SPACING, pitch.y));
        app_mark_item(gallery->app, slot, first + i);
    }
}

static void draw(void *self, Canvas screen) {
    Gallery *gallery = self;
    const Playback *playback = gallery->playback;
    const int32_t kept = playback->solutions.count;
    const int64_t found = playback->furthest.solutions;
    const Phrase corner = phrase("%s%" PRId64 " solution%s%s",
                                 kept < found ? phrase("the first %d of ", kept).text : "", found,
                                 plural(found), playback->finished ? "" : " so far");
    const Canvas body = frame_title(screen, "Gallery", &playback->start, corner.text);
    draw_page(gallery, canvas_part(body, 1, 1, body.width - 2, body.height));
    KeyLine line = key_line_new(gallery->app, screen);
    key_line_add_text(&line, "Arrows", "choose");
    key_line_add(&line, "watch.play", "visit");
    if (kept > gallery->page)
        key_line_add(&line, "move.page-down", "more");
    key_line_add(&line, "watch.gallery", "back");
}

static void move(void *self, Motion motion) {
    Gallery *gallery = self;
    const int32_t count = gallery->playback->solutions.count;
    const int32_t rows = motion_lines(motion, gallery->page / gallery->across, count);
    const int32_t step =
        rows * gallery->across + (motion == MOTION_RIGHT) - (motion == MOTION_LEFT);
    gallery->selected = clamp(gallery->selected + step, 0, count - 1);
}

static bool intercept(void *self, const UserEvent *event) {
    Gallery *gallery = self;
    const int32_t index = event->kind == USER_PRESS ? app_item_at(gallery->app, event->point)
                          : app_event_is(gallery->app, event, "watch.play") ? gallery->selected
                                                                            : NO_ITEM;
    if (index != NO_ITEM)
        playback_go_to(gallery->playback, gallery->playback->solutions.at[index].step);
    else if (!app_event_is(gallery->app, event, "watch.gallery"))
        return false;
    app_close(gallery->app, gallery);
    return true;
}

static const ScreenType GALLERY_SCREEN = {
    .draw = draw, .intercept = intercept, .move = move, .close = free};

void gallery_open(App *app, Playback *playback) {
    Gallery *gallery = NEW(Gallery, 1);
    *gallery = (Gallery){.app = app, .playback = playback, .across = 1, .page = 1};
    app_push(app, &GALLERY_SCREEN, gallery);
}
