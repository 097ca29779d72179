#include "tui/view/layout.h"

#include "core/numbers.h"

#include <stdio.h>

/* A character is twice as tall as wide, so these look square; all but the smallest with vertices,
 * which needs a row for them. A figure must have a middle row, and a diagonal need not. */
static const Point CELL_PITCHES[] = {{2, 1}, {4, 2}, {8, 4}};
static const Point VERTEX_PITCHES[] = {{2, 2}, {4, 2}, {6, 3}, {8, 4}};

static int32_t zoom_levels(const Scene *scene) {
    return scene->has_vertices ? LENGTH(VERTEX_PITCHES) : LENGTH(CELL_PITCHES);
}

static Layout layout_at(const Scene *scene, int32_t zoom) {
    const Point pitch = scene->has_vertices ? VERTEX_PITCHES[zoom - 1] : CELL_PITCHES[zoom - 1];
    return (Layout){
        .cells = {scene->width, scene->height}, .pitch = pitch, .ruled = pitch.y > 1, .zoom = zoom};
}

static Point label_margin(const GridView *view, const Scene *scene) {
    return view->bare ? (Point){0, 0} : (Point){snprintf(NULL, 0, "%d ", scene->height), 1};
}

static Point extent(const Layout *layout, Point cells) {
    return (Point){cells.x * layout->pitch.x + layout->ruled,
                   cells.y * layout->pitch.y + layout->ruled};
}

static bool fits(const Layout *layout, Point room) {
    const Point whole = extent(layout, layout->cells);
    return whole.x <= room.x && whole.y <= room.y;
}

static Layout choose_zoom(const GridView *view, const Scene *scene, Point room) {
    if (view->zoom > 0)
        return layout_at(scene, smaller(view->zoom, zoom_levels(scene)));
    for (int32_t zoom = zoom_levels(scene); zoom > 0; zoom--) {
        const Layout layout = layout_at(scene, zoom);
        if (fits(&layout, room))
            return layout;
    }
    return layout_at(scene, scene->has_vertices ? 2 : 1);
}

/* The window is placed within the room. A scroll bar takes from the other direction, which may then
 * need one too. */
static Layout plan(const GridView *view, const Scene *scene, Point room) {
    const Point margin = label_margin(view, scene);
    room = (Point){room.x - margin.x, room.y - margin.y};
    Layout layout = choose_zoom(view, scene, room);
    layout.shown = layout.cells;
    for (int32_t round = 0; round < 3; round++) {
        const int32_t width = room.x - layout.ruled - 2 * layout_scrolls(&layout, false);
        const int32_t height = room.y - layout.ruled - layout_scrolls(&layout, true);
        layout.shown = (Point){clamp(width / layout.pitch.x, 1, scene->width),
                               clamp(height / layout.pitch.y, 1, scene->height)};
    }
    const Point size = extent(&layout, layout.shown);
    layout.window = (Rect){margin.x, margin.y, size.x, size.y};
    return layout;
}

static Point size_of(const Layout *layout) {
    const Rect window = layout->window;
    return (Point){window.x + window.width + 2 * layout_scrolls(layout, false),
                   window.y + window.height + layout_scrolls(layout, true)};
}

Point view_size(const GridView *view, const Scene *scene, Point room) {
    const Layout layout = plan(view, scene, room);
    const Point size = size_of(&layout);
    return (Point){smaller(size.x, room.x), smaller(size.y, room.y)};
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

void view_lay_out(GridView *view, const Scene *scene, Rect area) {
    Layout layout = plan(view, scene, (Point){area.width, area.height});
    const Point size = size_of(&layout);
    layout.window.x += area.x + larger(0, area.width - size.x) / 2;
    layout.window.y += area.y + larger(0, area.height - size.y + 1) / 2;
    view->layout = layout;
    view_confine_cursor(view, layout.cells);
    if (!view->roaming)
        view->scroll = (Point){follow(view->scroll.x, view->cursor.x, layout.shown.x),
                               follow(view->scroll.y, view->cursor.y, layout.shown.y)};
    view->scroll.x = clamp(view->scroll.x, 0, layout.cells.x - layout.shown.x);
    view->scroll.y = clamp(view->scroll.y, 0, layout.cells.y - layout.shown.y);
}
