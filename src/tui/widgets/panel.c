#include "tui/widgets/panel.h"

#include "core/clock.h"
#include "core/numbers.h"
#include "tui/term/measure.h"

Canvas panel_take_line(Panel *panel) {
    return canvas_part(panel->canvas, 0, panel->y++, panel->canvas.width, 1);
}

int32_t panel_put(const Panel *panel, int32_t x, Paint paint, const char *text) {
    return canvas_text(panel->canvas, x, panel->y, paint, text);
}

void panel_gap(Panel *panel) {
    panel->y++;
}

void panel_heading(Panel *panel, const char *format, ...) {
    FORMATTED(title, format);
    const Canvas canvas = panel->canvas;
    int32_t x = canvas_fitted(canvas, 0, panel->y, canvas.width,
                              canvas_style(canvas, PAINT_HEADING), title.text);
    for (x++; x < canvas.width; x++)
        canvas_put_glyph(canvas, x, panel->y, PAINT_RULE, GLYPH_HORIZONTAL);
    panel->y++;
}

static void write_wrapped(Panel *panel, int32_t indent, bool centred, Paint paint,
                          const char *text) {
    const int32_t width = panel->canvas.width - indent;
    for (; *text != '\0'; panel->y++) {
        const char *start = text;
        const Phrase line = phrase("%.*s", (int)wrap_line(&text, width), start);
        panel_put(panel, centred ? (width - string_columns(line.text)) / 2 : indent, paint,
                  line.text);
    }
}

void panel_paragraph(Panel *panel, Paint paint, const char *text) {
    write_wrapped(panel, 0, false, paint, text);
}

void panel_indented(Panel *panel, int32_t indent, Paint paint, const char *text) {
    write_wrapped(panel, indent, false, paint, text);
}

void panel_centred(Panel *panel, Paint paint, const char *text) {
    write_wrapped(panel, 0, true, paint, text);
}

void panel_text(Panel *panel, Paint paint, const char *format, ...) {
    FORMATTED(text, format);
    panel_paragraph(panel, paint, text.text);
}

void panel_item(Panel *panel, Glyph glyph, Paint paint, const char *text) {
    canvas_put_glyph(panel->canvas, 0, panel->y, paint, glyph);
    panel_indented(panel, 2, paint, text);
}

void panel_row(Panel *panel, const char *label, Paint paint, const char *format, ...) {
    FORMATTED(value, format);
    const Canvas canvas = panel->canvas;
    const int32_t after = panel_put(panel, 0, PAINT_FAINT, label) + 1;
    const int32_t x = larger(after, canvas.width - string_columns(value.text));
    canvas_fitted(canvas, x, panel->y++, canvas.width - x, canvas_style(canvas, paint), value.text);
}

/* With no known fraction, a short piece runs along the bar. */
void panel_progress(Panel *panel, Progress progress) {
    enum { RUNNER = 5 };
    const Canvas canvas = panel->canvas;
    const bool known = progress.fraction >= 0;
    const double fraction = progress.fraction < 1 ? progress.fraction : 1;
    const int32_t width = larger(1, canvas.width - (known ? 5 : 0));
    const int32_t end = known ? (int32_t)(fraction * width)
                              : (int32_t)((int64_t)(clock_seconds() * 20) % (width + RUNNER));
    for (int32_t x = 0; x < width; x++) {
        const bool full = x < end && (known || x >= end - RUNNER);
        canvas_put_glyph(canvas, x, panel->y, full ? PAINT_ACCENT : PAINT_RULE,
                         full ? GLYPH_BAR_FULL : GLYPH_BAR_EMPTY);
    }
    if (known)
        panel_put(panel, width, PAINT_FAINT, phrase("%4d%%", (int)(fraction * 100)).text);

    panel->y++;
    panel_paragraph(panel, PAINT_TEXT, progress.note);
}

void panel_banner(Panel *panel, const char *format, ...) {
    FORMATTED(words, format);
    const Canvas line = panel_take_line(panel);
    canvas_fill(line, canvas_style(line, PAINT_BADGE));
    canvas_text(line, (line.width - string_columns(words.text)) / 2, 0, PAINT_BADGE, words.text);
}
