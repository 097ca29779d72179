/* A picture of 2x2 pixels to a character, shown in block elements, with characters written over
 * it. A pixel is twice as tall as wide. Everything is clipped. */
#pragma once

#include "tui/term/canvas.h"

/* What a pixel may hold besides a Colour; NO_COLOUR is the terminal's own paper. */
enum { TERMINAL_INK = -1 };

typedef struct {
    Colour pixels[4]; /* the upper two, then the lower two */
    Style style;      /* of the character */
    uint32_t character;
} RasterCell;

typedef struct {
    Point size; /* in characters */
    RasterCell *cells;
} Raster;

Raster raster_new(Point size);
/* Draws it and frees it. Where a character has over two colours, the two that serve best stay. */
void raster_show(Raster *raster, Canvas canvas);

/* `area` is in pixels. It wipes out the characters that it touches. */
void raster_fill(const Raster *raster, Rect area, Colour colour);
void raster_fill_all(const Raster *raster, Colour colour);
/* Writes one character. A style without a paper stands on the pixels that are there. */
void raster_write(const Raster *raster, Point at, Style style, const char *glyph);
/* The colour of its first pixel; `at` lies within the raster. */
Colour raster_colour(const Raster *raster, Point at);
/* Is there nothing but one colour at this character? */
bool raster_is_blank(const Raster *raster, Point at);

/* The colour that a style fills its character with. */
Colour style_fill(Style style);
