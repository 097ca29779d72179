#include "tui/widgets/keyline.h"

#include "core/numbers.h"
#include "tui/term/measure.h"

enum { SPILL_LINES = 5 };

KeyLine key_line_blank(App *app, Canvas screen) {
    const Canvas line =
        canvas_part(screen, (Rect){0, larger(1, screen.area.height - 1), screen.area.width, 1});
    canvas_fill(line, canvas_style(line, PAINT_BAR));
    return (KeyLine){.app = app, .canvas = line, .x = 1};
}

KeyLine key_line_new(App *app, Canvas screen) {
    KeyLine line = key_line_blank(app, screen);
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
    } else if (width < column) {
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
