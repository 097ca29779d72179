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

static void confine_cursor(GridView *view, Point cells) {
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
    confine_cursor(view, layout.cells);
    if (!view->roaming)
        view->scroll = (Point){follow(view->scroll.x, view->cursor.x, layout.shown.x),
                               follow(view->scroll.y, view->cursor.y, layout.shown.y)};
    view->scroll.x = clamp(view->scroll.x, 0, layout.cells.x - layout.shown.x);
    view->scroll.y = clamp(view->scroll.y, 0, layout.cells.y - layout.shown.y);
}

static Point stride(const GridView *view, Motion motion) {
    const int32_t page = larger(1, view->layout.shown.y - 1);
    const int32_t row = view->layout.cells.x;
    const Point strides[] = {
        [MOTION_RIGHT] = {1, 0},    [MOTION_DOWN] = {0, 1},         [MOTION_LEFT] = {-1, 0},
        [MOTION_UP] = {0, -1},      [MOTION_PAGE_DOWN] = {0, page}, [MOTION_PAGE_UP] = {0, -page},
        [MOTION_START] = {-row, 0}, [MOTION_END] = {row, 0},
    };
    return strides[motion];
}

static void scroll_by(GridView *view, Point step) {
    view->scroll = (Point){view->scroll.x + step.x, view->scroll.y + step.y};
    view->roaming = true;
}

void view_move(GridView *view, const Grid *cells, Motion motion) {
    view->roaming = false;
    if (motion == MOTION_ZOOM_IN || motion == MOTION_ZOOM_OUT) {
        view->zoom = larger(1, view->layout.zoom + (motion == MOTION_ZOOM_IN ? 1 : -1));
        view->layout.zoom = view->zoom;
        return;
    }
    const Point step = stride(view, motion);
    if (view->mode == CURSOR_HIDDEN) {
        scroll_by(view, step);
        return;
    }
    view->cursor = (Point){view->cursor.x + step.x, view->cursor.y + step.y};
    confine_cursor(view, (Point){cells->width, cells->height});
}

bool view_wheel(GridView *view, const UserEvent *event) {
    if (event->kind != USER_WHEEL)
        return false;
    const Point step = stride(view, (Motion)event->wheel);
    scroll_by(view, (Point){2 * step.x, 2 * step.y});
    return true;
}

static Site site_of(const GridView *view, const Grid *cells, Point place) {
    if (view->mode != CURSOR_ON_VERTICES)
        return grid_cell(cells, smaller(place.y, cells->height - 1),
                         smaller(place.x, cells->width - 1));
    return vertex_site(cells, smaller(place.y, cells->height), smaller(place.x, cells->width));
}

Site view_cursor(const GridView *view, const Grid *cells) {
    return site_of(view, cells, view->cursor);
}

void view_go_to(GridView *view, const Grid *cells, Site site) {
    const bool vertex = site_is_vertex(cells, site);
    const int32_t index = vertex ? site - grid_area(cells) : site;
    view->cursor = (Point){index % (cells->width + vertex), index / (cells->width + vertex)};
    view->roaming = false;
    confine_cursor(view, (Point){cells->width, cells->height});
}

Site view_site_at(const GridView *view, const Grid *cells, Point point) {
    const Layout *layout = &view->layout;
    if (!rect_holds(layout->window, point))
        return NO_SITE;
    const Point pitch = layout->pitch;
    const bool nearest = view->mode == CURSOR_ON_VERTICES;
    const int32_t x = point.x - layout->window.x + (nearest ? pitch.x / 2 : -layout->ruled);
    const int32_t y = point.y - layout->window.y + (nearest ? pitch.y / 2 : 0);
    return site_of(
        view, cells,
        (Point){larger(0, view->scroll.x) + x / pitch.x, larger(0, view->scroll.y) + y / pitch.y});
}
