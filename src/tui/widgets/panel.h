/* Writes down a canvas, line after line. What does not fit is left out. */
#pragma once

#include "solve/control.h"
#include "tui/look/phrase.h"
#include "tui/term/canvas.h"

enum { PANEL_HEIGHT = 22 }; /* what a panel is given beside a smaller board */

typedef struct {
    Canvas canvas;
    int32_t y; /* the next line */
} Panel;

static inline int32_t panel_room(const Panel *panel) {
    return panel->canvas.height - panel->y;
}

/* The next line, as a canvas of its own. */
Canvas panel_take_line(Panel *panel);
/* Writes on the next line, which stays the next; returns the column after the text. */
int32_t panel_put(const Panel *panel, int32_t x, Paint paint, const char *text);
void panel_gap(Panel *panel);
/* A title with a rule after it. */
void panel_heading(Panel *panel, const char *format, ...) PRINTF_LIKE(2);
/* Centred on a band of colour. */
void panel_banner(Panel *panel, const char *format, ...) PRINTF_LIKE(2);
/* Wrapped. */
void panel_text(Panel *panel, Paint paint, const char *format, ...) PRINTF_LIKE(3);
void panel_paragraph(Panel *panel, Paint paint, const char *text);
void panel_indented(Panel *panel, int32_t indent, Paint paint, const char *text);
void panel_centred(Panel *panel, Paint paint, const char *text);
/* Wrapped, and hanging beside a glyph. */
void panel_item(Panel *panel, Glyph glyph, Paint paint, const char *text);
/* One line: a faint label, and its value at the right. */
void panel_row(Panel *panel, const char *label, Paint paint, const char *format, ...)
    PRINTF_LIKE(4);
/* A bar, and the job's note beneath it. */
void panel_progress(Panel *panel, Progress progress);
