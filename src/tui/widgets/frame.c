#include "tui/widgets/frame.h"

#include "core/kind.h"
#include "core/numbers.h"
#include "tui/term/measure.h"
#include "tui/widgets/words.h"

enum {
    GAP = 2,
    WIDEST_PANEL = 44,
    EASY_PANEL = 32,
    NARROWEST_PANEL = 21,
    SHORTEST_PANEL = 12,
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

static Canvas room_beside_panel(Canvas body, int32_t panel) {
    return canvas_part(body, (Rect){0, 0, body.area.width - panel - GAP, body.area.height});
}

static Canvas room_above_panel(Canvas body, int32_t lines) {
    return canvas_part(body, (Rect){0, 0, body.area.width, body.area.height - lines});
}

static Panel board_above_panel(Canvas body, GridView *view, const Scene *scene, int32_t height) {
    const int32_t width = body.area.width;
    view_draw(view, scene, canvas_part(body, (Rect){0, 0, width, height}));
    return (Panel){.canvas = canvas_part(body, (Rect){1, height, width - 2, body.area.height})};
}

/* The two are centred together, and the panel takes what width the board leaves. */
static Panel board_beside_panel(Canvas body, GridView *view, const Scene *scene, Point size) {
    const Rect area = body.area;
    const int32_t spare = area.width - size.x - GAP - PANEL_WIDTH;
    const int32_t gap = GAP + clamp((spare - 2) / 5, 0, 4);
    const int32_t width =
        smaller(WIDEST_PANEL, PANEL_WIDTH + (spare < 0 ? spare : larger(0, spare - 2) * 3 / 5));
    const int32_t left = (area.width - size.x - gap - width) / 2;
    view_draw(view, scene, canvas_part(body, (Rect){left, 0, size.x, area.height}));
    const int32_t top = larger(1, (area.height - larger(size.y - 2, PANEL_HEIGHT)) / 2);
    return (Panel){.canvas =
                       canvas_part(body, (Rect){left + size.x + gap, top, width, area.height})};
}

/* Does it save the board from scrolling, or from its smallest cells? */
static bool is_gain(ViewFit fit, ViewFit before) {
    return fit.whole && (!before.whole || (before.pitch.x < 4 && fit.pitch.x >= 4));
}

/* The panel gives up its spare columns for cells of any size up to two rows, and some of its own
 * only for a gain. */
static ViewFit fit_beside_panel(Canvas body, const GridView *view, const Scene *scene) {
    ViewFit fit = view_fit(view, scene, room_beside_panel(body, EASY_PANEL));
    for (int32_t panel = EASY_PANEL - 1; panel >= NARROWEST_PANEL; panel--) {
        const ViewFit wider = view_fit(view, scene, room_beside_panel(body, panel));
        const bool spare = panel >= PANEL_WIDTH - 2 && wider.pitch.y <= 2 && wider.whole;
        if (is_gain(wider, fit) || spare || (!fit.whole && panel >= PANEL_WIDTH))
            fit = wider;
    }
    return fit;
}

bool frame_gains_by(Canvas body, Canvas less, const GridView *view, const Scene *scene) {
    return body.area.width >= NARROW &&
           is_gain(fit_beside_panel(body, view, scene), fit_beside_panel(less, view, scene));
}

/* Before the cells shrink, the panel narrows, or in a tall window moves beneath the board. */
Panel frame_board(Canvas body, GridView *view, const Scene *scene) {
    if (body.area.width < NARROW) {
        const Canvas room = room_above_panel(body, clamp(body.area.height / 3 - 1, 0, 6));
        return board_above_panel(body, view, scene, view_fit(view, scene, room).size.y);
    }
    const ViewFit fit = fit_beside_panel(body, view, scene);
    const ViewFit above = view_fit(view, scene, room_above_panel(body, SHORTEST_PANEL));
    return is_gain(above, fit) ? board_above_panel(body, view, scene, above.size.y)
                               : board_beside_panel(body, view, scene, fit.size);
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
