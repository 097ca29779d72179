/* The pieces and pips of a picture, as paths of our own, so that they need no font. */
#pragma once

#include "core/hand.h"
#include "formats/slice.h"

/* In the picture's units. Every shape fills one cell. */
enum { SVG_CELL = 40 };

#define SVG_INK "#1d2127"
#define SVG_FAINT "#6b7280"

/* The <defs> for all that the functions below may place. */
void svg_define_shapes(Text *out);
/* A piece, a mark or the pips of half a stone; nothing for other figures. Given pieces are black.
 */
void svg_place_figure(Spot spot, int32_t x, int32_t y, Text *out);
/* The blank stone whose top left cell is at x, y, and whose other half lies RIGHT or DOWN. */
void svg_place_stone(Direction other_half, int32_t x, int32_t y, Text *out);
/* The stones that a puzzle gives, at half size, in centred rows from `top` down. */
void svg_add_stones(const Tray *stones, int32_t width, int32_t top, Text *out);
int32_t svg_stones_height(const Tray *stones, int32_t width);

/* Appends text so that it is never taken for SVG or HTML. */
void markup_add_escaped(Slice text, Text *out);
