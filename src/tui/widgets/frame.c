#include "tui/widgets/frame.h"

#include "core/numbers.h"
#include "tui/term/measure.h"

enum {
    GAP = 2,
    WIDEST_PANEL = 44,
    EASY_PANEL = 32,
    NARROWEST_PANEL = 21,
    SHORTEST_PANEL = 12,
    NARROW = 56, /* below this the panel goes beneath the board */
};

Canvas frame_title(Canvas screen, const char *badge, const Puzzle *puzzle, const char *corner) {
    const Style bar = canvas_style(screen, PAINT_BAR);
    canvas_fill(canvas_part(screen, 0, 0, screen.width, 1), bar);
    int32_t x = canvas_text(screen, 0, 0, PAINT_BADGE, phrase(" %s ", badge).text) + 1;
    const int32_t end = screen.width - (corner != NULL ? string_columns(corner) + 1 : 0);
    if (puzzle != NULL) {
        const Phrase facts = puzzle_phrase(screen.look, puzzle);
        const int32_t room = end - x - string_columns(facts.text) - 3;
        if (puzzle->title[0] != '\0' && room > 3)
            x = 2 + canvas_fitted(screen, x, 0, room,
                                  style_over(bar, canvas_style(screen, PAINT_STRONG)),
                                  puzzle->title);
        x = canvas_fitted(screen, x, 0, screen.width - x, bar, facts.text);
    }
    if (corner != NULL && end > x)
        canvas_styled(screen, end, 0, bar, corner);
    return canvas_part(screen, 0, 1, screen.width, screen.height - 2);
}

static Canvas room_beside_panel(Canvas body, int32_t panel) {
    return canvas_part(body, 0, 0, body.width - panel - GAP, body.height);
}

static Canvas room_above_panel(Canvas body, int32_t lines) {
    return canvas_part(body, 0, 0, body.width, body.height - lines);
}

static Panel board_above_panel(Canvas body, GridView *view, const Scene *scene, int32_t height) {
    const int32_t width = body.width;
    view_draw(view, scene, canvas_part(body, 0, 0, width, height));
    return (Panel){.canvas = canvas_part(body, 1, height, width - 2, body.height)};
}

/* The two are centred together, and the panel takes what width the board leaves. */
static Panel board_beside_panel(Canvas body, GridView *view, const Scene *scene, Point size) {
    const int32_t spare = body.width - size.x - GAP - PANEL_WIDTH;
    const int32_t gap = GAP + clamp((spare - 2) / 5, 0, 4);
    const int32_t width =
        smaller(WIDEST_PANEL, PANEL_WIDTH + (spare < 0 ? spare : larger(0, spare - 2) * 3 / 5));
    const int32_t left = (body.width - size.x - gap - width) / 2;
    view_draw(view, scene, canvas_part(body, left, 0, size.x, body.height));
    const int32_t top = larger(1, (body.height - larger(size.y - 2, PANEL_HEIGHT)) / 2);
    return (Panel){.canvas = canvas_part(body, left + size.x + gap, top, width, body.height)};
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
    return body.width >= NARROW &&
           is_gain(fit_beside_panel(body, view, scene), fit_beside_panel(less, view, scene));
}

/* Before the cells shrink, the panel narrows, or in a tall window moves beneath the board. */
Panel frame_board(Canvas body, GridView *view, const Scene *scene) {
    if (body.width < NARROW) {
        const Canvas room = room_above_panel(body, clamp(body.height / 3 - 1, 0, 6));
        return board_above_panel(body, view, scene, view_fit(view, scene, room).size.y);
    }
    const ViewFit fit = fit_beside_panel(body, view, scene);
    const ViewFit above = view_fit(view, scene, room_above_panel(body, SHORTEST_PANEL));
    return is_gain(above, fit) ? board_above_panel(body, view, scene, above.size.y)
                               : board_beside_panel(body, view, scene, fit.size);
}

void frame_notice(Canvas screen, Paint paint, const char *text) {
    const int32_t width = screen.width;
    const int32_t lines = smaller(wrapped_height(text, width - 2), screen.height / 2);
    const Canvas band = canvas_part(screen, 0, screen.height - 1 - lines, width, lines);
    canvas_fill(band, (Style){0});
    Panel panel = {.canvas = canvas_part(band, 1, 0, width - 2, lines)};
    panel_paragraph(&panel, paint, text);
}

static void draw_border(Canvas box) {
    const int32_t right = box.width - 1;
    const int32_t bottom = box.height - 1;
    for (int32_t y = 0; y <= bottom; y++) {
        for (int32_t x = 0; x <= right; x++) {
            const bool across = y == 0 || y == bottom;
            const bool upright = x == 0 || x == right;
            const Glyph corner = (Glyph)(GLYPH_TOP_LEFT + (x > 0) + 2 * (y > 0));
            if (across || upright)
                canvas_put_glyph(box, x, y, PAINT_FAINT,
                                 !upright ? GLYPH_HORIZONTAL
                                 : across ? corner
                                          : GLYPH_VERTICAL);
        }
    }
}

Canvas box_draw(Canvas screen, const char *title, int32_t width, int32_t height) {
    width = smaller(width + 4, screen.width);
    height = smaller(height + 2, screen.height - 2);
    const int32_t x = (screen.width - width) / 2;
    const int32_t y = (screen.height - height) / 2;
    canvas_fill(canvas_part(screen, x - 1, y, width + 2, height), (Style){0});
    const Canvas box = canvas_part(screen, x, y, width, height);
    draw_border(box);
    const int32_t start = canvas_text(box, 1, 0, PAINT_TEXT, " ");
    const int32_t end =
        canvas_fitted(box, start, 0, width - 4, canvas_style(box, PAINT_HEADING), title);
    canvas_text(box, end, 0, PAINT_TEXT, " ");
    return canvas_part(box, 2, 1, width - 4, height - 2);
}

Canvas box_draw_over_faded(Canvas screen, const char *title, int32_t width, int32_t height) {
    canvas_fade(screen);
    return box_draw(screen, title, width, height);
}
