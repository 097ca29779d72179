#include "tui/widgets/frame.h"

#include "core/kind.h"
#include "core/numbers.h"
#include "tui/term/measure.h"
#include "tui/widgets/words.h"

enum {
    WIDEST_PANEL = 44,
    NARROW = 56, /* below this the panel goes beneath the board */
};

Canvas frame_title(Canvas screen, const char *badge, const Puzzle *puzzle, const char *corner) {
    const int32_t width = screen.area.width;
    const Style bar = canvas_style(screen, PAINT_BAR);
    canvas_fill(canvas_part(screen, (Rect){0, 0, width, 1}), bar);
    Text text = {0};
    text_format(&text, " %s ", badge);
    int32_t x = canvas_text(screen, 0, 0, PAINT_BADGE, text_string(&text)) + 1;
    const int32_t end = width - (corner != NULL ? string_columns(corner) + 1 : 0);
    if (puzzle != NULL) {
        text_clear(&text);
        add_puzzle_facts(screen.look, puzzle, &text);
        const int32_t room = end - x - string_columns(text_string(&text)) - 3;
        if (puzzle->title[0] != '\0' && room > 3)
            x = 2 + canvas_fitted(screen, (Point){x, 0}, room,
                                  style_over(bar, canvas_style(screen, PAINT_STRONG)),
                                  puzzle->title);
        x = canvas_fitted(screen, (Point){x, 0}, width - x, bar, text_string(&text));
    }
    if (corner != NULL && end > x)
        canvas_styled(screen, end, 0, bar, corner);
    text_free(&text);
    return canvas_part(screen, (Rect){0, 1, width, screen.area.height - 2});
}

static Panel board_above_panel(Canvas body, GridView *view, const Scene *scene) {
    const Rect area = body.area;
    const Point room = {area.width, area.height - clamp(area.height / 3 - 1, 0, 6)};
    const int32_t height = view_size(view, scene, room).y;
    view_draw(view, scene, canvas_part(body, (Rect){0, 0, area.width, height}));
    return (Panel){.canvas = canvas_part(body, (Rect){1, height, area.width - 2, area.height})};
}

/* The two are centred together, and the panel takes what width the board leaves. */
Panel frame_board(Canvas body, GridView *view, const Scene *scene) {
    const Rect area = body.area;
    if (area.width < NARROW)
        return board_above_panel(body, view, scene);
    const Point size = view_size(view, scene, (Point){area.width - PANEL_WIDTH - 4, area.height});
    const int32_t spare = area.width - size.x - PANEL_WIDTH - 4;
    const int32_t gap = 2 + smaller(4, spare / 5);
    const int32_t width = smaller(WIDEST_PANEL, PANEL_WIDTH + spare * 3 / 5);
    const int32_t left = (area.width - size.x - gap - width) / 2;
    /* One column more, for the cursor on a vertex of the right edge. */
    view_draw(view, scene, canvas_part(body, (Rect){left, 0, size.x + 1, area.height}));
    const int32_t top = larger(1, (area.height - larger(size.y - 2, PANEL_HEIGHT)) / 2);
    return (Panel){.canvas =
                       canvas_part(body, (Rect){left + size.x + gap, top, width, area.height})};
}

void frame_notice(Canvas screen, Paint paint, const char *text) {
    const int32_t width = screen.area.width;
    const int32_t lines = smaller(wrapped_height(text, width - 2), screen.area.height / 2);
    const Canvas band =
        canvas_part(screen, (Rect){0, screen.area.height - 1 - lines, width, lines});
    canvas_fill(band, (Style){0});
    Panel panel = {.canvas = canvas_part(band, (Rect){1, 0, width - 2, lines})};
    panel_indented(&panel, 0, paint, text);
}
