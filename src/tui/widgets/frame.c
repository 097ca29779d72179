#include "tui/widgets/frame.h"

#include "core/kind.h"
#include "core/numbers.h"
#include "tui/term/measure.h"
#include "tui/widgets/words.h"

enum {
    WIDEST_PANEL = 44,
    PANEL_HEIGHT = 22, /* what a panel is given beside a smaller board */
    SPILL_LINES = 5,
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
    view_draw(view, scene, canvas_part(body, (Rect){left, 0, size.x, area.height}));
    const int32_t top = larger(1, (area.height - larger(size.y - 2, PANEL_HEIGHT)) / 2);
    return (Panel){.canvas =
                       canvas_part(body, (Rect){left + size.x + gap, top, width, area.height})};
}

KeyLine frame_dialog_keys(App *app, Canvas screen) {
    const Canvas line =
        canvas_part(screen, (Rect){0, larger(1, screen.area.height - 1), screen.area.width, 1});
    canvas_fill(line, canvas_style(line, PAINT_BAR));
    return (KeyLine){.app = app, .canvas = line, .x = 1};
}

KeyLine frame_keys(App *app, Canvas screen) {
    KeyLine line = frame_dialog_keys(app, screen);
    const int32_t needed = string_columns(app_key_name(app, "app.help").text) +
                           string_columns(app_key_name(app, "app.quit").text) +
                           string_columns(" help   quit ");
    KeyLine right = line;
    right.x = larger(0, screen.area.width - needed);
    line.canvas = canvas_part(line.canvas, (Rect){0, 0, right.x - 1, 1});
    key_line_add(&right, "app.help", "help");
    key_line_add(&right, "app.quit", "quit");
    return line;
}

void key_line_spill_into(KeyLine *line, const Panel *panel) {
    const Rect area = panel->canvas.area;
    const int32_t bottom = smaller(area.height, PANEL_HEIGHT) - 1;
    if (panel->y + 1 + SPILL_LINES <= bottom)
        line->spill =
            canvas_part(panel->canvas, (Rect){0, bottom - SPILL_LINES, area.width, SPILL_LINES});
}

static void draw_key(const KeyLine *line, Canvas slot, Style ground, const char *keys, Key key,
                     const char *label) {
    const int32_t x =
        canvas_styled(slot, 0, 0, style_over(ground, canvas_style(slot, PAINT_KEY)), keys);
    canvas_styled(slot, x + 1, 0, ground, label);
    if (key != NO_KEY)
        LIST_PUSH(&line->app->hotspots, (Hotspot){slot.area, key});
}

void key_line_add_text(KeyLine *line, const char *keys, Key key, const char *label) {
    const Canvas canvas = line->canvas;
    const int32_t width = string_columns(keys) + 1 + string_columns(label);
    const int32_t column = line->spill.area.width / 2;
    if (line->x + width < canvas.area.width && line->spilled == 0) {
        draw_key(line, canvas_part(canvas, (Rect){line->x, 0, width, 1}),
                 canvas_style(canvas, PAINT_BAR), keys, key, label);
        line->x += width + 2;
    } else if (width <= column) {
        const Rect slot = {line->spilled % 2 * column, line->spilled / 2, width, 1};
        draw_key(line, canvas_part(line->spill, slot), canvas_style(canvas, PAINT_FAINT), keys, key,
                 label);
        line->spilled++;
    }
}

void key_line_add(KeyLine *line, const char *action, const char *label) {
    const Key key = app_key(line->app, action);
    static const Glyph ARROWS[] = {GLYPH_UP, GLYPH_DOWN, GLYPH_RIGHT, GLYPH_LEFT};
    if (key >= UP_KEY && key <= LEFT_KEY && line->canvas.look->unicode)
        key_line_add_text(line, canvas_glyph(line->canvas, ARROWS[key - UP_KEY]), key, label);
    else if (key != NO_KEY)
        key_line_add_text(line, key_label(key).text, key, label);
}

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

Canvas frame_box(Canvas screen, const char *title, int32_t width, int32_t height) {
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

Canvas frame_dialog(Canvas screen, const char *title, int32_t width, int32_t height) {
    canvas_fade(screen);
    return frame_box(screen, title, width, height);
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
