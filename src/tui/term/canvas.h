/* Drawing on a part of the screen. Coordinates are the canvas's own, and everything is clipped to
 * it, so any size is safe, zero included. Strings are UTF-8. */
#pragma once

#include "tui/look/look.h"
#include "tui/term/event.h"

typedef struct {
    int32_t x;
    int32_t y;
    int32_t width;
    int32_t height;
} Rect;

typedef struct {
    const Look *look;
    int32_t x; /* on the whole screen */
    int32_t y;
    int32_t width;
    int32_t height;
} Canvas;

static inline bool rect_holds(Rect rect, Point point) {
    return point.x >= rect.x && point.x < rect.x + rect.width && point.y >= rect.y &&
           point.y < rect.y + rect.height;
}

/* `point` is on the whole screen. */
static inline bool canvas_holds(Canvas canvas, Point point) {
    return rect_holds((Rect){canvas.x, canvas.y, canvas.width, canvas.height}, point);
}

static inline Style canvas_style(Canvas canvas, Paint paint) {
    return canvas.look->theme.styles[paint];
}

static inline const char *canvas_glyph(Canvas canvas, Glyph glyph) {
    return look_glyph(canvas.look, glyph);
}

/* As much of the rectangle as lies within the canvas. */
Canvas canvas_part(Canvas canvas, int32_t x, int32_t y, int32_t width, int32_t height);
void canvas_fill(Canvas canvas, Style style);
/* Sends what has been drawn into the background. Only a theme of 256 colours has the greys. */
void canvas_fade(Canvas canvas);

/* Each draws one line, and returns the column after it. */
int32_t canvas_styled(Canvas canvas, int32_t x, int32_t y, Style style, const char *string);
int32_t canvas_text(Canvas canvas, int32_t x, int32_t y, Paint paint, const char *string);
int32_t canvas_put_glyph(Canvas canvas, int32_t x, int32_t y, Paint paint, Glyph glyph);
/* Ends with an ellipsis if it is wider than `width`. */
int32_t canvas_fitted(Canvas canvas, int32_t x, int32_t y, int32_t width, Style style,
                      const char *string);

/* Appends one row of what has been drawn, as UTF-8 with ANSI colours, which it leaves reset. */
void canvas_read_row(Canvas canvas, int32_t y, Text *out);
