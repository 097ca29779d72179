#include "tui/widgets/keyline.h"

#include "core/numbers.h"
#include "tui/term/measure.h"

enum { SPILL_LINES = 5 };

KeyLine key_line_blank(App *app, Canvas screen) {
    const Canvas line = canvas_part(screen, 0, larger(1, screen.height - 1), screen.width, 1);
    canvas_fill(line, canvas_style(line, PAINT_BAR));
    return (KeyLine){.app = app, .canvas = line, .x = 1};
}

KeyLine key_line_new(App *app, Canvas screen) {
    KeyLine line = key_line_blank(app, screen);
    KeyLine right = line;
    right.x =
        larger(0, screen.width -
                      string_columns(app_phrase(app, "{app.help} help  {app.quit} quit ").text));
    line.canvas = canvas_part(line.canvas, 0, 0, right.x - 1, 1);
    key_line_add(&right, "app.help", "help");
    key_line_add(&right, "app.quit", "quit");
    return line;
}

void key_line_spill_into(KeyLine *line, const Panel *panel) {
    const int32_t bottom = smaller(panel->canvas.height, PANEL_HEIGHT) - 1;
    if (panel->y + 1 + SPILL_LINES <= bottom)
        line->spill =
            canvas_part(panel->canvas, 0, bottom - SPILL_LINES, panel->canvas.width, SPILL_LINES);
}

static void add(KeyLine *line, const char *keys, Key key, const char *label) {
    const int32_t width = string_columns(keys) + 1 + string_columns(label);
    const int32_t column = line->spill.width / 2;
    const bool fits = line->x + width < line->canvas.width && line->spilled == 0;
    if (!fits && width >= column)
        return;
    const Canvas slot =
        fits ? canvas_part(line->canvas, line->x, 0, width, 1)
             : canvas_part(line->spill, line->spilled % 2 * column, line->spilled / 2, width, 1);
    const Style ground = canvas_style(slot, fits ? PAINT_BAR : PAINT_FAINT);
    const int32_t x =
        canvas_styled(slot, 0, 0, style_over(ground, canvas_style(slot, PAINT_KEY)), keys);
    canvas_styled(slot, x + 1, 0, ground, label);
    app_mark_key(line->app, slot, key);
    line->x += width + 2;
    line->spilled += !fits;
}

void key_line_add_text(KeyLine *line, const char *keys, const char *label) {
    add(line, keys, NO_KEY, label);
}

void key_line_add_key(KeyLine *line, Key key, const char *label) {
    static const Glyph ARROWS[] = {GLYPH_UP, GLYPH_DOWN, GLYPH_RIGHT, GLYPH_LEFT};
    if (key >= UP_KEY && key <= LEFT_KEY && line->canvas.look->unicode)
        add(line, canvas_glyph(line->canvas, ARROWS[key - UP_KEY]), key, label);
    else if (key != NO_KEY)
        add(line, key_label(key).text, key, label);
}

void key_line_add(KeyLine *line, const char *action, const char *label) {
    key_line_add_key(line, app_key(line->app, action), label);
}

void key_line_for_dialog(App *app, Canvas screen, const char *enter, const char *back) {
    KeyLine line = key_line_blank(app, screen);
    if (enter != NULL)
        key_line_add_key(&line, ENTER_KEY, enter);
    key_line_add(&line, "app.back", back);
}
