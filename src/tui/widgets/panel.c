#include "tui/widgets/panel.h"

#include "core/clock.h"
#include "core/numbers.h"
#include "tui/term/measure.h"

#include <stdio.h>

/* Declares `text`, filled from the function's own format and arguments. */
#define FORMATTED(text, format)                   \
    Text text = {0};                              \
    va_list arguments;                            \
    va_start(arguments, format);                  \
    text_format_list(&(text), format, arguments); \
    va_end(arguments)

void panel_gap(Panel *panel) {
    panel->y++;
}

void panel_heading(Panel *panel, const char *format, ...) {
    FORMATTED(title, format);
    const Canvas canvas = panel->canvas;
    int32_t x = canvas_fitted(canvas, (Point){0, panel->y}, canvas.area.width,
                              canvas_style(canvas, PAINT_HEADING), text_string(&title));
    for (x += title.length > 0; x < canvas.area.width; x++)
        canvas_text(canvas, x, panel->y, PAINT_RULE, canvas_glyph(canvas, GLYPH_HORIZONTAL));
    panel->y++;
    text_free(&title);
}

static void write_wrapped(Panel *panel, int32_t indent, bool centred, Paint paint,
                          const char *text) {
    const int32_t width = panel->canvas.area.width - indent;
    Text line = {0};
    while (*text != '\0') {
        const char *start = text;
        text_clear(&line);
        text_add_bytes(&line, start, wrap_line(&text, width));
        const int32_t x = centred ? (width - string_columns(text_string(&line))) / 2 : indent;
        canvas_text(panel->canvas, x, panel->y++, paint, text_string(&line));
    }
    text_free(&line);
}

void panel_indented(Panel *panel, int32_t indent, Paint paint, const char *text) {
    write_wrapped(panel, indent, false, paint, text);
}

void panel_centred(Panel *panel, Paint paint, const char *text) {
    write_wrapped(panel, 0, true, paint, text);
}

void panel_text(Panel *panel, Paint paint, const char *format, ...) {
    FORMATTED(text, format);
    panel_indented(panel, 0, paint, text_string(&text));
    text_free(&text);
}

void panel_item(Panel *panel, Glyph glyph, Paint paint, const char *text) {
    canvas_text(panel->canvas, 0, panel->y, paint, canvas_glyph(panel->canvas, glyph));
    panel_indented(panel, 2, paint, text);
}

void panel_row(Panel *panel, const char *label, Paint paint, const char *format, ...) {
    FORMATTED(value, format);
    const Canvas canvas = panel->canvas;
    const int32_t after = canvas_text(canvas, 0, panel->y, PAINT_FAINT, label) + 1;
    const int32_t x = larger(after, canvas.area.width - string_columns(text_string(&value)));
    canvas_fitted(canvas, (Point){x, panel->y++}, canvas.area.width - x,
                  canvas_style(canvas, paint), text_string(&value));
    text_free(&value);
}

/* With no known fraction, a short piece runs along the bar. */
void panel_progress(Panel *panel, Progress progress) {
    enum { RUNNER = 5 };
    const Canvas canvas = panel->canvas;
    const bool known = progress.fraction >= 0;
    const double fraction = progress.fraction < 1 ? progress.fraction : 1;
    const int32_t width = larger(1, canvas.area.width - (known ? 5 : 0));
    const int32_t end = known ? (int32_t)(fraction * width)
                              : (int32_t)((int64_t)(clock_seconds() * 20) % (width + RUNNER));
    for (int32_t x = 0; x < width; x++) {
        const bool full = x < end && (known || x >= end - RUNNER);
        canvas_text(canvas, x, panel->y, full ? PAINT_ACCENT : PAINT_RULE,
                    canvas_glyph(canvas, full ? GLYPH_BAR_FULL : GLYPH_BAR_EMPTY));
    }
    if (known) {
        char percent[16];
        snprintf(percent, sizeof percent, "%4d%%", (int)(fraction * 100));
        canvas_text(canvas, width, panel->y, PAINT_FAINT, percent);
    }
    panel->y++;
    panel_indented(panel, 0, PAINT_TEXT, progress.note);
}

void panel_banner(Panel *panel, const char *format, ...) {
    FORMATTED(text, format);
    const int32_t width = panel->canvas.area.width;
    const Canvas line = canvas_part(panel->canvas, (Rect){0, panel->y++, width, 1});
    canvas_fill(line, canvas_style(line, PAINT_BADGE));
    canvas_text(line, (width - string_columns(text_string(&text))) / 2, 0, PAINT_BADGE,
                text_string(&text));
    text_free(&text);
}
