#include "tui/view/layout.h"

#include "core/numbers.h"
#include "tui/look/palette.h"

#include <stdio.h>

/* A character is about twice as tall as wide, so all these look nearly square. With an even pitch,
 * neighbours share the characters at their edges, and so a glyph is still in the middle. */
static const Point TILE_PITCHES[] = {{2, 1}, {3, 1}, {4, 2}, {5, 2},
                                     {6, 3}, {7, 3}, {9, 4}, {10, 5}};
static const Point STONE_PITCHES[] = {{2, 1}, {3, 1}, {4, 2}, {6, 3}, {8, 4}, {10, 5}};
static const Point RULED_PITCHES[] = {{2, 1}, {3, 1}, {4, 2}, {8, 4}};
static const Point VERTEX_PITCHES[] = {{2, 2}, {4, 2}, {6, 3}, {8, 4}};

typedef struct {
    const Point *pitches;
    int32_t count;
    bool ruled;
} ZoomLevels;

static ZoomLevels zoom_levels(const Look *look, const Scene *scene) {
    if (scene->has_vertices)
        return (ZoomLevels){VERTEX_PITCHES, LENGTH(VERTEX_PITCHES), true};
    if (!look->unicode || !colour_is_known(look->theme.styles[PAINT_FLOOR].paper))
        return (ZoomLevels){RULED_PITCHES, LENGTH(RULED_PITCHES), true};
    if (scene->has_stones)
        return (ZoomLevels){STONE_PITCHES, LENGTH(STONE_PITCHES), false};
    return (ZoomLevels){TILE_PITCHES, LENGTH(TILE_PITCHES), false};
}

/* A clue on a vertex of the border needs one more column. */
static ViewLayout layout_at(ZoomLevels levels, const Scene *scene, int32_t zoom) {
    const Point pitch = levels.pitches[zoom - 1];
    Point origin = {pitch.y > 1 && pitch.x % 2 == 0, pitch.y % 2 == 0};
    if (scene->has_vertices)
        origin = (Point){3, 1};
    return (ViewLayout){.cells = {scene->width, scene->height},
                        .pitch = pitch,
                        .origin = origin,
                        .ruled = levels.ruled && pitch.y > 1,
                        .zoom = zoom};
}

static Point label_margin(const GridView *view, const Scene *scene) {
    return view->bare ? (Point){0, 0} : (Point){snprintf(NULL, 0, "%d ", scene->height), 1};
}

static Point extent(const ViewLayout *layout, Point cells) {
    return (Point){cells.x * layout->pitch.x + layout->origin.x,
                   cells.y * layout->pitch.y + layout->origin.y};
}

static bool fits(const ViewLayout *layout, Point room) {
    const Point whole = extent(layout, layout->cells);
    return whole.x <= room.x && whole.y <= room.y;
}

static ViewLayout choose_zoom(const GridView *view, ZoomLevels levels, const Scene *scene,
                              Point room) {
    if (view->zoom > 0)
        return layout_at(levels, scene, smaller(view->zoom, levels.count));
    for (int32_t zoom = levels.count; zoom > 0; zoom--) {
        const ViewLayout layout = layout_at(levels, scene, zoom);
        if (fits(&layout, room))
            return layout;
    }
    return layout_at(levels, scene, scene->has_vertices ? 2 : 1);
}

/* The window is placed within the room. A scroll bar takes from the other direction, which may then
 * need one too. */
static ViewLayout plan(const GridView *view, const Scene *scene, Canvas canvas) {
    const Point margin = label_margin(view, scene);
    const Point room = {canvas.width - margin.x, canvas.height - margin.y};
    ViewLayout layout = choose_zoom(view, zoom_levels(canvas.look, scene), scene, room);
    layout.shown = layout.cells;
    for (int32_t round = 0; round < 3; round++) {
        const int32_t width = room.x - layout.origin.x - 2 * layout_scrolls(&layout, false);
        const int32_t height = room.y - layout.origin.y - layout_scrolls(&layout, true);
        layout.shown = (Point){clamp(width / layout.pitch.x, 1, scene->width),
                               clamp(height / layout.pitch.y, 1, scene->height)};
    }
    const Point size = extent(&layout, layout.shown);
    layout.window = (Rect){margin.x, margin.y, size.x, size.y};
    return layout;
}

static Point size_of(const ViewLayout *layout) {
    const Rect window = layout->window;
    return (Point){window.x + window.width + 2 * layout_scrolls(layout, false),
                   window.y + window.height + layout_scrolls(layout, true)};
}

ViewFit view_fit(const GridView *view, const Scene *scene, Canvas canvas) {
    const ViewLayout layout = plan(view, scene, canvas);
    const Point size = size_of(&layout);
    return (ViewFit){.size = {smaller(size.x, canvas.width), smaller(size.y, canvas.height)},
                     .pitch = layout.pitch,
                     .whole = !layout_scrolls(&layout, false) && !layout_scrolls(&layout, true)};
}

void view_confine_cursor(GridView *view, Point cells) {
    const int32_t beyond = view->mode == CURSOR_ON_VERTICES;
    view->cursor.x = clamp(view->cursor.x, 0, cells.x - 1 + beyond);
    view->cursor.y = clamp(view->cursor.y, 0, cells.y - 1 + beyond);
}

/* Keeps a few cells in sight beyond the cursor. */
static int32_t follow(int32_t first, int32_t cursor, int32_t shown) {
    const int32_t margin = smaller(2, (shown - 1) / 3);
    return clamp(first, cursor + margin - shown + 1, cursor - margin);
}

void view_lay_out(GridView *view, const Scene *scene, Canvas canvas) {
    ViewLayout layout = plan(view, scene, canvas);
    const Point size = size_of(&layout);
    layout.window.x += canvas.x + larger(0, canvas.width - size.x) / 2;
    layout.window.y += canvas.y + larger(0, canvas.height - size.y + 1) / 2;
    view->layout = layout;
    view_confine_cursor(view, layout.cells);
    if (!view->scrolled_away)
        view->scroll = (Point){follow(view->scroll.x, view->cursor.x, layout.shown.x),
                               follow(view->scroll.y, view->cursor.y, layout.shown.y)};
    view->scroll.x = clamp(view->scroll.x, 0, layout.cells.x - layout.shown.x);
    view->scroll.y = clamp(view->scroll.y, 0, layout.cells.y - layout.shown.y);
}
