#include "tui/widgets/box.h"

#include "core/numbers.h"

static void draw_border(Canvas box) {
    const int32_t right = box.area.width - 1;
    const int32_t bottom = box.area.height - 1;
    for (int32_t y = 0; y <= bottom; y++) {
        for (int32_t x = 0; x <= right; x++) {
            const bool across = y == 0 || y == bottom;
            const bool upright = x == 0 || x == right;
            const Glyph corner = (Glyph)(GLYPH_TOP_LEFT + (x > 0) + 2 * (y > 0));
            const Glyph glyph = !upright ? GLYPH_HORIZONTAL : across ? corner : GLYPH_VERTICAL;
            if (across || upright)
                canvas_text(box, x, y, PAINT_FAINT, canvas_glyph(box, glyph));
        }
    }
}

Canvas box_draw(Canvas screen, const char *title, int32_t width, int32_t height) {
    Rect box = {.width = smaller(width + 4, screen.area.width),
                .height = smaller(height + 2, screen.area.height - 2)};
    box.x = (screen.area.width - box.width) / 2;
    box.y = (screen.area.height - box.height) / 2;
    canvas_fill(canvas_part(screen, (Rect){box.x - 1, box.y, box.width + 2, box.height}),
                (Style){0});
    const Canvas outer = canvas_part(screen, box);
    draw_border(outer);
    if (*title != '\0') {
        const int32_t start = canvas_text(outer, 1, 0, PAINT_TEXT, " ");
        const int32_t end = canvas_fitted(outer, (Point){start, 0}, box.width - 4,
                                          canvas_style(outer, PAINT_HEADING), title);
        canvas_text(outer, end, 0, PAINT_TEXT, " ");
    }
    return canvas_part(outer, (Rect){2, 1, box.width - 4, box.height - 2});
}

Canvas box_draw_over_faded(Canvas screen, const char *title, int32_t width, int32_t height) {
    canvas_fade(screen);
    return box_draw(screen, title, width, height);
}
