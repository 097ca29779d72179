/* The board with its labels and scroll bars. */
#include "tui/view/view.h"

#include "core/numbers.h"
#include "tui/look/palette.h"
#include "tui/term/measure.h"
#include "tui/view/layout.h"
#include "tui/view/painter.h"

#include <string.h>

static Paint label_paint(const GridView *view, bool at_cursor) {
    return at_cursor && view->mode == CURSOR_ON_CELLS ? PAINT_ACCENT : PAINT_FAINT;
}

/* Where names would run together, only every second or third is given, the cursor's among them. */
static void draw_labels(const GridView *view, Canvas canvas, Rect window) {
    const ViewLayout *layout = &view->layout;
    const Point middle = {(layout->origin.x + layout->pitch.x - 1) / 2,
                          (layout->origin.y + layout->pitch.y - 1) / 2};
    const int32_t longest = (int32_t)strlen(column_name(view->scroll.x + layout->shown.x - 1).text);
    const int32_t every = (longest + layout->pitch.x) / layout->pitch.x;
    for (int32_t i = 0; i < layout->shown.x; i++) {
        const int32_t column = view->scroll.x + i;
        if ((column - view->cursor.x) % every == 0)
            canvas_text(canvas, window.x + i * layout->pitch.x + middle.x, window.y - 1,
                        label_paint(view, column == view->cursor.x), column_name(column).text);
    }
    for (int32_t i = 0; i < layout->shown.y; i++) {
        const int32_t row = view->scroll.y + i;
        const Name label = name_format("%d", row + 1);
        canvas_text(canvas, window.x - 1 - string_columns(label.text),
                    window.y + i * layout->pitch.y + middle.y,
                    label_paint(view, row == view->cursor.y), label.text);
    }
}

/* An arrow at each end that has more beyond it, and a thumb between. */
static void draw_scroll_bar(const GridView *view, Canvas canvas, Rect window, bool sideways) {
    const ViewLayout *layout = &view->layout;
    const int32_t length = sideways ? window.width : window.height;
    const int32_t first = sideways ? view->scroll.x : view->scroll.y;
    const int32_t shown = sideways ? layout->shown.x : layout->shown.y;
    const int32_t all = sideways ? layout->cells.x : layout->cells.y;
    const int32_t thumb = larger(1, (length - 2) * shown / all);
    const int32_t start = 1 + (length - 2 - thumb) * first / (all - shown);
    const char *solid = !canvas.look->unicode ? "#" : sideways ? "━" : "┃";
    for (int32_t i = 0; i < length; i++) {
        const bool before = i == 0 && first > 0;
        const bool after = i == length - 1 && first + shown < all;
        const bool on_thumb = i >= start && i < start + thumb;
        const Glyph glyph = before  ? (sideways ? GLYPH_LEFT : GLYPH_UP)
                            : after ? (sideways ? GLYPH_RIGHT : GLYPH_DOWN)
                                    : (sideways ? GLYPH_HORIZONTAL : GLYPH_VERTICAL);
        canvas_text(canvas, window.x + (sideways ? i : window.width + 1),
                    window.y + (sideways ? window.height : i),
                    before || after ? PAINT_ACCENT
                    : on_thumb      ? PAINT_FAINT
                                    : PAINT_RULE,
                    on_thumb ? solid : canvas_glyph(canvas, glyph));
    }
}

void view_draw(GridView *view, const Scene *scene, Canvas canvas) {
    view_lay_out(view, scene, canvas);
    Rect window = view->layout.window;
    window.x -= canvas.x;
    window.y -= canvas.y;
    const Canvas inside = canvas_part(canvas, window.x, window.y, window.width, window.height);
    view->layout.window = (Rect){inside.x, inside.y, inside.width, inside.height};
    Raster raster = raster_new((Point){window.width, window.height});
    const Painter painter = {.raster = &raster,
                             .look = canvas.look,
                             .scene = scene,
                             .view = view,
                             .pitch = view->layout.pitch,
                             .ruled = view->layout.ruled};
    if (scene->has_vertices)
        draw_diagonals(&painter);
    else
        draw_tiles(&painter);
    raster_show(&raster, inside);
    if (!view->bare)
        draw_labels(view, canvas, window);
    for (int32_t sideways = 0; sideways < 2; sideways++)
        if (layout_scrolls(&view->layout, sideways))
            draw_scroll_bar(view, canvas, window, sideways);
}

/* On a patch of floor, since a figure's colours are chosen for that; or else a patch of the colour
 * of its highlight. */
int32_t view_draw_sample(Canvas canvas, int32_t x, int32_t y, Spot spot) {
    const Appearance shown = appearance_of(canvas.look, &(Scene){0}, &spot, false);
    const Style highlight = canvas_style(canvas, shown.highlight);
    if (spot.figure == FIGURE_NONE && colour_is_known(highlight.ink))
        return canvas_styled(canvas, x, y, (Style){.paper = highlight.ink}, " ");
    if (spot.figure == FIGURE_NONE && (shown.signs != NULL || spot.heat > 0))
        return canvas_styled(canvas, x, y, style_over(shown.ground, highlight),
                             shown.signs != NULL ? shown.signs + 1 : " ");
    const Style edge = {.ink = shown.figure.paper};
    const char *blank = spot.figure == FIGURE_WALL ? "#" : canvas_glyph(canvas, GLYPH_DOT);
    if (canvas.look->unicode && edge.ink != NO_COLOUR) {
        canvas_styled(canvas, x - 1, y, edge, "▐");
        canvas_styled(canvas, x + 1, y, edge, "▌");
    }
    return canvas_styled(canvas, x, y, shown.figure, shown.glyph[0] != '\0' ? shown.glyph : blank);
}
