/* Moving the cursor, scrolling, and finding what the mouse is on. */
#include "tui/view/layout.h"

#include "core/numbers.h"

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
    view->scrolled_away = true;
}

void view_move(GridView *view, const Grid *cells, Motion motion) {
    view->scrolled_away = false;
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
    view_confine_cursor(view, (Point){cells->width, cells->height});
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
    view->scrolled_away = false;
    view_confine_cursor(view, (Point){cells->width, cells->height});
}

Site view_site_at(const GridView *view, const Grid *cells, Point point) {
    const ViewLayout *layout = &view->layout;
    if (!rect_holds(layout->window, point))
        return NO_SITE;
    /* In half characters. */
    const Point pitch = layout->pitch;
    const bool nearest = view->mode == CURSOR_ON_VERTICES;
    const int32_t x = 2 * (point.x - layout->window.x) - layout->origin.x + nearest * (pitch.x + 1);
    const int32_t y = 2 * (point.y - layout->window.y) - layout->origin.y + 1 + nearest * pitch.y;
    return site_of(view, cells,
                   (Point){larger(0, view->scroll.x) + larger(0, x) / (2 * pitch.x),
                           larger(0, view->scroll.y) + y / (2 * pitch.y)});
}
